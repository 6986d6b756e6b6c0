// A lecture on paper: a handout, or one page for each slide. It is laid out unseen, at the paper's own size, only while
// the browser prints.
import { Printer } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import { isAnswer } from '../../../formats/lecture/blocks.ts';
import type { Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { hasNotes } from '../../../formats/lecture/withoutNotes.ts';
import { dismiss, tell } from '../../../store/notice.ts';
import { usePrinting } from '../../../store/printing.ts';
import { JOBS } from '../../../worker/jobs.ts';
import { isAnyJobRunning, runJobsOnPage } from '../../../worker/pool.ts';
import { OffstageContext } from '../../commands.tsx';
import { Enlarged } from '../../figures/Fit.tsx';
import { PrintedContext } from '../../hooks/usePane.ts';
import { Button } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Section, SlideView, type Handout } from './SlideView.tsx';
import type { OpenLecture } from './source.ts';
import styles from './printout.module.css';

/** What the user has ticked for a handout. */
const useTicks = create<Partial<Handout>>(() => ({}));

/** What a handout includes. Solutions wait to be asked for, and so do notes where their writer hid some in comments. */
function useHandout({ text }: Lecture): Handout {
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

/** The button that prints a handout, and what may be ticked for it. */
export function HandoutBar({ lecture, order }: OpenLecture): ReactNode {
  const handout = useHandout(lecture);
  const shown = order.map((i) => lecture.slides[i]);
  return (
    <div className="row wrap">
      <Button icon={Printer} onClick={printLecture}>
        Print a handout
      </Button>
      {shown.some(hasNotes) && (
        <Check checked={handout.notes} onChange={(notes) => useTicks.setState({ notes })}>
          With notes
        </Check>
      )}
      {shown.some(({ body, notes }) => [...body, ...notes].some(isAnswer)) && (
        <Check checked={handout.solutions} onChange={(solutions) => useTicks.setState({ solutions })}>
          With hints and solutions
        </Check>
      )}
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
  const handout = useHandout(lecture);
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
  const pages = order.map((i) => {
    const [slide, number] = [lecture.slides[i], <span className={styles.number}>{i + 1}</span>];
    if (as === 'slides')
      return (
        <div key={i} className={styles.slide}>
          <Enlarged>
            <SlideView slide={slide} />
          </Enlarged>
          {number}
        </div>
      );
    if (!handout.solutions && hasOnlyAnswers(slide)) return null;
    return (
      <article key={i}>
        {number}
        <Section slide={slide} handout={handout} />
      </article>
    );
  });
  return createPortal(
    <div className={styles.printout} data-printout={as}>
      {paper}
      <OffstageContext value>
        <PrintedContext value>{pages}</PrintedContext>
      </OffstageContext>
    </div>,
    document.body,
  );
}
