// A slide, as it fills a screen and as it is set for reading.
import { sum } from 'd3-array';
import { useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { cached } from '../../../core/cache.ts';
import { crcOf } from '../../../core/numbers/crc.ts';
import { stepsAt } from '../../../figures/readFigure.ts';
import type { FigureLine, Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { readLink } from '../../../formats/links/link.ts';
import { createFigure } from '../../../store/figure.ts';
import { keepChanges } from '../../../store/reader.ts';
import { createLiveSlide, type LiveSlide } from '../../../store/talk.ts';
import { Fit } from '../../figures/Fit.tsx';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { PrintedContext } from '../../hooks/usePane.ts';
import { Markdown } from '../../widgets/Markdown.tsx';
import pageStyles from './lecture.module.css';
import styles from './slide.module.css';

/** With more text than this, it stands beside a lone figure rather than above it. */
const SHORT_TEXT = 300;
/** Text takes the least of these shares of the slide in which it fits, and leaves the rest to the figures. */
const TEXT_SHARES: Record<string, number[] | undefined> = { beside: [40, 46, 52, 58], over: [24, 32, 40, 48] };

function layoutOf({ body, figures, items, heading }: Slide): 'title' | 'text' | 'above' | 'over' | 'beside' {
  const length = sum(body, ({ content }) => content.length);
  if (figures.length === 0) return heading[0]?.tag === 'h1' && items === 0 && length < 450 ? 'title' : 'text';
  const parts = body.filter(({ type }) => type === 'inline' || type === 'display').length;
  if (length <= SHORT_TEXT && items < 2 && parts <= 3) return 'above';
  return figures.length === 1 ? 'beside' : 'over';
}

/** A figure that nothing steps. A preview shows where a tree starts, and paper shows where it ends. */
function StillFigure({ link, ...props }: { link: string; title: string; fitted?: boolean }): ReactNode {
  const printed = useContext(PrintedContext);
  const figure = useMemo(() => {
    const atStart = !printed && stepsAt(readLink(link)) === 'evolution';
    return createFigure(link, stepsAt, atStart ? 0 : Infinity);
  }, [link, printed]);
  return <LinkFigure figure={figure} {...props} />;
}

interface Props {
  slide: Slide;
  /** Draws a figure, given its place among the slide's. By default the figures are still. */
  figure?(index: number): ReactNode;
  /** How many list items have appeared. */
  items?: number;
  /** Hears how much the text had to shrink. */
  onFit?(scale: number): void;
}

/** One slide, filling a screen. */
export function SlideView({ slide, figure, items = Infinity, onFit }: Props): ReactNode {
  const layout = layoutOf(slide);
  const heading = <Markdown tokens={slide.heading} />;
  const text = (
    <div className={styles.lectureText}>
      {layout === 'title' && heading}
      <Markdown tokens={slide.body} items={items} answers="open" />
    </div>
  );
  const fitted = (
    <Fit key={layout} resetOn={slide.source} shares={TEXT_SHARES[layout]} onFit={onFit}>
      {text}
    </Fit>
  );
  const hasText = slide.body.length > 0 || layout === 'title';
  const figures = slide.figures.map(({ link, after = 0 }, i) => {
    if (after > items) return null;
    return figure ? figure(i) : <StillFigure key={`${i} ${link}`} link={link} title={slide.title} fitted />;
  });
  return (
    <div className={styles.slide} data-layout={layout}>
      {layout !== 'title' && slide.heading.length > 0 && <div className={styles.lectureText}>{heading}</div>}
      <div className={styles.body}>
        {hasText && (layout === 'above' ? text : fitted)}
        {figures.length > 0 && <div className={styles.figures}>{figures}</div>}
      </div>
    </div>
  );
}

/** Each slide stays at the step where it was left, even when the lecturer leaves Present for a moment. */
const talkOf = cached<Lecture, LiveSlide[]>(() => []);

export function liveSlideOf(lecture: Lecture, index: number): LiveSlide {
  return (talkOf(lecture)[index] ??= createLiveSlide(lecture.slides[index], stepsAt));
}

/** A slide at the step that the talk has reached. */
export function TalkSlide({ lecture, index }: { lecture: Lecture; index: number }): ReactNode {
  const [slide, { figures, progress }] = [lecture.slides[index], liveSlideOf(lecture, index)];
  const items = useStore(progress, ({ items }) => items);
  const figure = (i: number): ReactNode => (
    <LinkFigure key={`${i} ${figures[i].link}`} figure={figures[i]} title={slide.title} fitted />
  );
  return <SlideView slide={slide} figure={figure} items={items} />;
}

const USUAL_HEIGHT = 340;

/** A figure is drawn only while it is near the screen. Far from it, an empty box keeps its height. */
function NearFigure({ link, title }: { link: string; title: string }): ReactNode {
  const figure = useMemo(() => keepChanges(createFigure(link, stepsAt)), [link]);
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number | undefined>(USUAL_HEIGHT);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect } = entries.at(-1)!;
        setRoom(isIntersecting ? undefined : boundingClientRect.height || USUAL_HEIGHT);
      },
      { rootMargin: '1200px' },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} style={{ height: room }}>
      {room === undefined && <LinkFigure figure={figure} title={title} />}
    </div>
  );
}

/** What a handout includes. */
export interface Handout {
  notes: boolean;
  solutions: boolean;
}

/** A slide set for reading, in one column: its text, its figures and its notes. With `handout`, it is on paper. */
export function Section({ slide, handout }: { slide: Slide; handout?: Handout }): ReactNode {
  const { heading, body, figures, notes, noteFigures, title, source } = slide;
  const withNotes = handout?.notes ?? true;
  const answers = handout && (handout.solutions ? 'open' : 'omitted');
  const Figure = handout ? StillFigure : NearFigure;
  const draw = ({ link, line }: FigureLine): ReactNode => <Figure key={line} link={link} title={title} />;
  const id = crcOf(source);
  return (
    <>
      <div className={styles.lectureText}>
        <Markdown tokens={heading} />
        <Markdown id={id} tokens={body} answers={answers} figure={(i) => draw(figures[i])} />
      </div>
      {!figures[0]?.inText && figures.map(draw)}
      {withNotes && notes.length > 0 && (
        <div className={`${styles.lectureText} ${pageStyles.notes}`} role="note">
          <Markdown id={id} tokens={notes} answers={answers} figure={(i) => draw(noteFigures[i])} />
        </div>
      )}
      {withNotes && !noteFigures[0]?.inText && noteFigures.map(draw)}
    </>
  );
}
