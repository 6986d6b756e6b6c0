// A lecture on paper: a handout, or one page for each slide. It is laid out unseen, at the paper's own size, only while
// the browser prints.
import { useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import { isAnswer } from '../../../formats/lecture/blocks.ts';
import type { Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { dismiss, tell } from '../../../store/notice.ts';
import { usePrinting } from '../../../store/printing.ts';
import { runJobsOnPage } from '../../../worker/jobRunner.ts';
import { JOBS } from '../../../worker/jobs.ts';
import { isAnyJobRunning } from '../../../worker/pool.ts';
import { OffstageContext } from '../../commands/commands.ts';
import { Enlarged } from '../../figures/Enlarged.tsx';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { PrintedContext } from '../../hooks/usePane.ts';
import { Section } from './Section.tsx';
import { SlideView, useOwnFigures } from './SlideView.tsx';
import type { OpenLecture } from './source.ts';
import styles from './printout.module.css';

/** What the user has ticked for a handout. */
export const useTicks = create<{ notes?: boolean; solutions?: boolean }>(() => ({}));

/** What a handout includes. Solutions wait to be asked for, and so do notes where their writer hid some in comments. */
export function useHandout({ text }: Lecture): { notes: boolean; solutions: boolean } {
  const { notes = !text.includes('<!--'), solutions = false } = useTicks();
  return { notes, solutions };
}

const LOOK_AGAIN_MS = 200;

/** Lets the workers finish every figure, so that the page stays usable meanwhile, and then prints. */
export async function printLecture(): Promise<void> {
  if (usePrinting.getState().preparing) return;
  const stop = (): void => usePrinting.setState({ preparing: false });
  usePrinting.setState({ preparing: true });
  tell('Drawing the figures for print…', { label: 'Cancel', run: stop });
  for (let quiet = 0; quiet < 2 && usePrinting.getState().preparing; quiet = isAnyJobRunning() ? 0 : quiet + 1)
    await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
  dismiss();
  if (usePrinting.getState().preparing) print();
}

function PrintedSlide({ slide, number }: { slide: Slide; number: number }): ReactNode {
  return (
    <div className={styles.slide}>
      <Enlarged>
        <SlideView slide={slide} figures={useOwnFigures(slide, 'print')} />
      </Enlarged>
      <span className={styles.number}>{number}</span>
    </div>
  );
}

/** Whether nothing but a heading is left of a slide without its hints and solutions. */
function hasOnlyAnswers({ body }: Slide): boolean {
  let depth = 0;
  const outermost = body.filter(({ nesting }) => (depth += nesting) === nesting && nesting >= 0);
  return outermost.length > 0 && outermost.every(isAnswer);
}

const PAGES = {
  slides: '@page { size: 1280px 720px; margin: 0 }',
  handout: '@page { margin: 14mm 13mm 16mm; @bottom-center { content: counter(page); font-size: 9pt } }',
};

export function Printout({ lecture, order, as }: OpenLecture & { as: keyof typeof PAGES }): ReactNode {
  const wanted = usePrinting(({ preparing, printing }) => preparing || printing);
  const { notes, solutions } = useHandout(lecture);
  useEffect(() => {
    // The browser's own Print gives no time to load anything, or to wait for a worker.
    document.fonts.forEach((font) => void font.load().catch(() => {}));
    const unsubscribe = usePrinting.subscribe(({ printing }) => runJobsOnPage(printing ? JOBS : undefined));
    return () => {
      unsubscribe();
      runJobsOnPage(undefined);
      usePrinting.setState({ preparing: false });
    };
  }, []);
  // A browser reads the paper's size before it announces that it will print.
  const paper = <style>{PAGES[as]}</style>;
  if (!wanted) return paper;
  const printed = order.filter((i) => as === 'slides' || solutions || !hasOnlyAnswers(lecture.slides[i]));
  return createPortal(
    <div className={styles.printout} data-printout={as}>
      {paper}
      <OffstageContext value>
        <PrintedContext value>
          {printed.map((i) =>
            as === 'slides' ? (
              <PrintedSlide key={i} slide={lecture.slides[i]} number={i + 1} />
            ) : (
              <article key={i}>
                <span className={styles.number}>{i + 1}</span>
                <Section
                  slide={lecture.slides[i]}
                  use="print"
                  withNotes={notes}
                  answers={solutions ? 'open' : 'omitted'}
                  Figure={LinkFigure}
                />
              </article>
            ),
          )}
        </PrintedContext>
      </OffstageContext>
    </div>,
    document.body,
  );
}
