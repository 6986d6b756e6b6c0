// A new figure is a file like equations/product.tsx, exported from list.ts and named in docs/links.md. Its link then
// works alone, on a slide, in print and in Export, and the tests pick it up. A <FigureCard> also puts it on its page.
// Draw with <Marks> or <Chart>, which fill their box and give Export the same picture.
import type { ReactNode } from 'react';
import type { HistoryEntry } from '../formats/links/link.ts';
import type { PageLink } from '../formats/links/paramTable.ts';

export interface PictureProps<State> {
  /** The parameters of its link. */
  state: State;
  change(changes: Partial<State>, entry?: HistoryEntry): void;
  /** How many steps a clicker has taken. With no clicker it is undefined, and the figure is whole. */
  step?: number;
  /** Whether it is away from its page: on a slide, in a lecture's page, or shown by `part=`. */
  alone?: boolean;
  /** Whether it must fit a box, rather than take the height that it needs. */
  fitted?: boolean;
  /** What its page adds inside it. */
  children?: ReactNode;
}

export interface FigureDefinition<State = object> {
  /** Its page, and the parameters of its link. */
  link: PageLink<State>;
  /** Its name in a link, after `part=`. */
  part: string;
  /** Whether a link to its page shows this figure when it names no part. */
  main?: boolean;
  /** Whether it takes the main figure's place for a link with these parameters. */
  standsFor?(state: State): boolean;
  /** The heading of its card. A slide's own heading takes its place. */
  title?(state: State): ReactNode;
  /** Whether the title says what is drawn, and so stays as a caption under a slide's own heading. */
  captioned?: boolean;
  /** How many presses of a clicker it takes. */
  steps?(state: State): number;
  /** Whether it is a live tree, which fills its box by itself, and whose steps are those of its evolution. */
  evolves?: boolean;
  /** The least and the most for the CSS variable `--grow`. In a box, it takes the largest value that fits. */
  grow?: [number, number];
  Picture(props: PictureProps<State>): ReactNode;
}

/** Lets TypeScript tell the state of a figure from its link. */
export function defineFigure<State>(figure: FigureDefinition<State>): FigureDefinition<State> {
  return figure;
}
