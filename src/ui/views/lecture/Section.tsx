import type { ReactNode } from 'react';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import type { LiveFigure } from '../../../store/figure.ts';
import { Markdown, type Answers } from '../../widgets/Markdown.tsx';
import { useOwnFigures, type FigureUse } from './SlideView.tsx';
import styles from './lecture.module.css';
import slideStyles from './slide.module.css';

interface Props {
  slide: Slide;
  use: FigureUse;
  withNotes?: boolean;
  answers?: Answers;
  Figure(props: { figure: LiveFigure; title: string }): ReactNode;
}

/** A slide set for reading, in one column: its text, its figures and its notes. */
export function Section({ slide, use, withNotes = true, answers, Figure }: Props): ReactNode {
  const figures = useOwnFigures(slide, use);
  const noteFigures = useOwnFigures({ figures: slide.noteFigures }, use);
  const draw = (figure: LiveFigure, i: number): ReactNode => <Figure key={i} figure={figure} title={slide.title} />;
  return (
    <>
      <div className={slideStyles.lectureText}>
        <Markdown tokens={slide.heading} />
        <Markdown tokens={slide.body} answers={answers} figure={(i) => draw(figures[i], i)} />
      </div>
      {!slide.figures[0]?.inText && figures.map(draw)}
      {withNotes && slide.notes.length > 0 && (
        <div className={`${slideStyles.lectureText} ${styles.notes}`} role="note">
          <Markdown tokens={slide.notes} answers={answers} figure={(i) => draw(noteFigures[i], i)} />
        </div>
      )}
      {withNotes && !slide.noteFigures[0]?.inText && noteFigures.map(draw)}
    </>
  );
}
