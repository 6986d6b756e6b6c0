import type { ReactNode } from 'react';
import { writeChosenSlides } from '../../../formats/lecture/chosenSlides.ts';
import { record } from '../../../store/route.ts';
import { TextButton } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { SlideTitle } from './SlideView.tsx';
import { lectureLinkWith, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

export function scrollToSlide(index: number): void {
  document.getElementById(`slide-${index + 1}`)?.scrollIntoView();
}

function choose(slides: number[]): void {
  record(
    lectureLinkWith({ slides: writeChosenSlides(slides) || undefined, slide: undefined, step: undefined }),
    'replace',
  );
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
