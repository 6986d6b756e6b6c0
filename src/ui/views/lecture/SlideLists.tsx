// The two lists of a lecture's slides: the contents on its page, and the overview in a talk.
import { useEffect, useRef, type ReactNode } from 'react';
import { writeChosenSlides } from '../../../formats/lecture/chosenSlides.ts';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import { record } from '../../../store/route.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { lectureLinkWith, showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

/** A slide's heading, for a list of slides. */
function SlideTitle({ slide: { title, heading } }: { slide: Slide }): ReactNode {
  return title ? <Markdown tokens={[heading[1]]} /> : 'Untitled';
}

export function scrollToSlide(index: number): void {
  document.getElementById(`slide-${index + 1}`)?.scrollIntoView();
}

function choose(chosen: number[]): void {
  const slides = writeChosenSlides(chosen) || undefined;
  record(lectureLinkWith({ slides, slide: undefined, step: undefined }), 'replace');
}

/** A lecture's slides, to go to, and to tick so that only those are given, linked, printed or saved. */
export function Contents({ lecture: { slides }, order, chosen }: OpenLecture): ReactNode {
  const ticked = chosen ? order : [];
  const tick = (slide: number, on: boolean): void => {
    const later = ticked.findIndex((other) => other > slide);
    choose(on ? ticked.toSpliced(later < 0 ? Infinity : later, 0, slide) : ticked.filter((other) => other !== slide));
  };
  return (
    <nav className={`card ${styles.contents}`} aria-label="Contents">
      <Fold title="Contents, and choosing slides">
        <p className="hint">Tick slides to give, link, print or save only those.</p>
        <div className={styles.ticks}>
          {slides.map((slide, i) => (
            <div key={i} className="row">
              <Check checked={ticked.includes(i)} onChange={(on) => tick(i, on)}>
                <span className="unseen">Slide </span>
                {i + 1}
              </Check>
              <TextButton onClick={() => (order.includes(i) ? scrollToSlide(i) : tick(i, true))}>
                <SlideTitle slide={slide} />
              </TextButton>
            </div>
          ))}
        </div>
      </Fold>
      {chosen && (
        <p className={styles.chosen} role="status">
          Showing {order.length} of {slides.length} slides. <TextButton onClick={() => choose([])}>Show all</TextButton>
        </p>
      )}
    </nav>
  );
}

/** The slides of a talk, to jump to. */
export function Overview({ lecture, order, index, onClose }: OpenLecture & { onClose(): void }): ReactNode {
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => current.current!.focus(), []);
  const close = (): void => {
    const page = current.current!.ownerDocument;
    onClose();
    // The button that opened the list would keep Space for itself.
    setTimeout(() => (page.activeElement as HTMLElement).blur());
  };
  return (
    <Dialog title="Slides" width={1100} onClose={close}>
      <div className={styles.overview}>
        {order.map((i) => (
          <Button
            key={i}
            ref={i === index ? current : undefined}
            aria-current={i === index || undefined}
            data-opens={lecture.slides[i].heading[0]?.tag === 'h1' || undefined}
            onClick={() => {
              showSlide(i);
              close();
            }}
          >
            <span className="hint">{i + 1}</span>{' '}
            <span>
              <SlideTitle slide={lecture.slides[i]} />
            </span>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
