import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { crcOf } from '../../../core/numbers/crc.ts';
import { stepsAt } from '../../../figures/readFigure.ts';
import type { FigureLine, Slide } from '../../../formats/lecture/lecture.ts';
import { createFigure } from '../../../store/figure.ts';
import { keepChanges } from '../../../store/reader.ts';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { StillFigure } from './SlideView.tsx';
import styles from './lecture.module.css';
import slideStyles from './slide.module.css';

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
      <div className={slideStyles.lectureText}>
        <Markdown tokens={heading} />
        <Markdown id={id} tokens={body} answers={answers} figure={(i) => draw(figures[i])} />
      </div>
      {!figures[0]?.inText && figures.map(draw)}
      {withNotes && notes.length > 0 && (
        <div className={`${slideStyles.lectureText} ${styles.notes}`} role="note">
          <Markdown id={id} tokens={notes} answers={answers} figure={(i) => draw(noteFigures[i])} />
        </div>
      )}
      {withNotes && !noteFigures[0]?.inText && noteFigures.map(draw)}
    </>
  );
}
