import { clsx } from 'clsx';
import { useId, type ReactNode } from 'react';
import type { FigureDefinition, PictureProps } from '../../figures/figure.ts';
import { useChange } from '../hooks/usePane.ts';
import { Part } from '../parts/Part.tsx';
import styles from './FigureCard.module.css';

interface Props<State> extends Pick<PictureProps<State>, 'state' | 'step' | 'children'> {
  figure: FigureDefinition<State>;
}

/** A figure on its own page, with nothing round it. */
export function PageFigure<State>({ figure, ...props }: Props<State>): ReactNode {
  const change = useChange(figure.link, props.state);
  return (
    <Part name={figure.part}>
      <figure.Picture {...props} change={change} />
    </Part>
  );
}

interface CardProps<State> extends Props<State> {
  className?: string;
  /** The state that the title describes, while the picture of an earlier state is still on show. */
  titled?: State;
  /** What the page adds between the title and the figure, and after the figure. */
  before?: ReactNode;
  after?: ReactNode;
}

/** A figure on its own page, in a card under its title. */
export function FigureCard<State>({ className, titled, before, after, ...props }: CardProps<State>): ReactNode {
  const id = useId();
  const title = props.figure.title?.(titled ?? props.state);
  return (
    <section className={clsx('card', styles.card, className)} aria-labelledby={title ? id : undefined}>
      {title && <h2 id={id}>{title}</h2>}
      {before && <div className={styles.lead}>{before}</div>}
      <PageFigure {...props} />
      {after}
    </section>
  );
}
