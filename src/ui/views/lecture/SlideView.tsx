import { sum } from 'd3-array';
import { useMemo, type ReactNode } from 'react';
import { stepsAt } from '../../../figures/readFigure.ts';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import { readLink } from '../../../formats/links/link.ts';
import { createFigure, type LiveFigure } from '../../../store/figure.ts';
import { keepChanges } from '../../../store/tried.ts';
import { Fit } from '../../figures/Fit.tsx';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import styles from './slide.module.css';

/** With more text than this, it stands beside a lone figure rather than above it. */
const SHORT_TEXT = 300;
export const MOST_FIGURES = 2;
/** Text takes the least of these shares of the slide in which it fits, and leaves the rest to the figures. */
const TEXT_SHARES = { beside: [40, 46, 52, 58], over: [24, 32, 40, 48] };

function layoutOf({ body, figures, items, heading }: Slide): 'title' | 'text' | 'above' | 'over' | 'beside' {
  const length = sum(body, ({ content }) => content.length);
  if (figures.length === 0) return heading[0]?.tag === 'h1' && items === 0 && length < 450 ? 'title' : 'text';
  const parts = body.filter(({ type }) => type === 'inline' || type === 'display').length;
  if (length <= SHORT_TEXT && items < 2 && parts <= 3) return 'above';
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
        {slide.body.length + Number(layout === 'title') > 0 &&
          (layout === 'above' ? (
            text
          ) : (
            <Fit
              key={slide.source}
              shares={layout === 'beside' || layout === 'over' ? TEXT_SHARES[layout] : undefined}
              onFit={onFit}
            >
              {text}
            </Fit>
          ))}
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

/** A figure has its own controls on the page. A preview shows where a tree starts, and paper shows where it ends. */
export type FigureUse = 'page' | 'preview' | 'print';

function ownFigure(link: string, use: FigureUse): LiveFigure {
  if (use === 'page') return keepChanges(createFigure(link, stepsAt));
  return createFigure(link, stepsAt, use === 'preview' && stepsAt(readLink(link)) === 'evolution' ? 0 : Infinity);
}

/** Figures with no clicker, made afresh only when their links change. */
export function useOwnFigures({ figures }: Pick<Slide, 'figures'>, use: FigureUse): LiveFigure[] {
  const links = figures.map(({ link }) => link).join('\n');
  return useMemo(() => (links ? links.split('\n').map((link) => ownFigure(link, use)) : []), [links, use]);
}
