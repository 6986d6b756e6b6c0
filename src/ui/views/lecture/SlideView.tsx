import { sum } from 'd3-array';
import { useMemo, type ReactNode } from 'react';
import { stepsAt } from '../../../figures/readFigure.ts';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import { createFigure, type LiveFigure } from '../../../store/figure.ts';
import { Fit } from '../../figures/Fit.tsx';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import styles from './slide.module.css';

/** With more text than this, it stands beside a lone figure rather than above it. */
const SHORT_TEXT = 150;
export const MOST_FIGURES = 2;

function layoutOf({ body, figures, items, heading }: Slide): 'title' | 'text' | 'above' | 'over' | 'beside' {
  const length = sum(body, ({ content }) => content.length);
  if (figures.length === 0)
    return heading[0]?.tag === 'h1' && items === 0 && length < 3 * SHORT_TEXT ? 'title' : 'text';
  if (length <= SHORT_TEXT && items < 2 && body.length <= 9) return 'above';
  return figures.length === 1 ? 'beside' : 'over';
}

interface Props {
  slide: Slide;
  /** Without them, their boxes stay empty. */
  figures?: LiveFigure[];
  /** How many list items have appeared. */
  items?: number;
  /** Hears how much the text had to shrink. */
  onFit?(scale: number): void;
}

/** One slide, filling a screen. */
export function SlideView({ slide, figures, items, onFit }: Props): ReactNode {
  const layout = layoutOf(slide);
  const text = (
    <div className={styles.lectureText}>
      {layout === 'title' && <Markdown tokens={slide.heading} />}
      <Markdown tokens={slide.body} items={items} answers="open" />
    </div>
  );
  return (
    <div className={styles.slide} data-layout={layout}>
      {layout !== 'title' && slide.heading.length > 0 && (
        <div className={styles.lectureText}>
          <Markdown tokens={slide.heading} />
        </div>
      )}
      <div className={styles.body}>
        {slide.body.length + Number(layout === 'title') > 0 && (
          <div className={styles.text}>
            {layout === 'above' ? (
              text
            ) : (
              <Fit key={slide.source} onFit={onFit}>
                {text}
              </Fit>
            )}
          </div>
        )}
        {slide.figures.length > 0 && (
          <div className={styles.figures}>
            {figures?.map(
              (figure, i) =>
                (slide.figures[i]?.after ?? 0) <= (items ?? Infinity) && (
                  <LinkFigure key={`${i} ${figure.link}`} figure={figure} title={slide.title} fitted />
                ),
            )}
          </div>
        )}
      </div>
    </div>
  );
}

/** A slide's heading, for a list of slides. */
export function SlideTitle({ slide: { title, heading } }: { slide: Slide }): ReactNode {
  return title ? <Markdown tokens={[heading[1]]} /> : 'Untitled';
}

/** Figures with no clicker, made afresh only when their links change. On a slide they show their last step. */
export function useOwnFigures({ figures }: Pick<Slide, 'figures'>, onSlide: boolean): LiveFigure[] {
  const links = figures.map(({ link }) => link).join('\n');
  return useMemo(
    () => (links ? links.split('\n').map((link) => createFigure(link, stepsAt, onSlide ? Infinity : undefined)) : []),
    [links, onSlide],
  );
}
