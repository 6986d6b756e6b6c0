import { attempt, InputError } from '../core/inputError.ts';
import { listed, quoted } from '../core/words.ts';
import { damaged, readLink, type Link } from '../formats/links/link.ts';
import type { StepsAt } from '../store/figure.ts';
import type { FigureDefinition } from './figure.ts';
import * as list from './list.ts';

const FIGURES: FigureDefinition[] = Object.values(list);

export interface LinkedFigure {
  figure: FigureDefinition;
  state: object;
}

function figureAt({ path, params }: Link): FigureDefinition {
  const page = path[0] === 'learn' ? 'learn' : path.join('/') || 'explore';
  const figures = FIGURES.filter(({ link }) => link.page === page);
  if (figures.length === 0) throw new InputError(`The app has no page called ${quoted(page)} to show as a figure.`);
  const name = params.get('part');
  const figure =
    name === null
      ? (figures.find(({ link, standsFor }) => standsFor?.(link.read(params).value)) ??
        figures.find(({ main }) => main))
      : figures.find(({ part }) => part === name);
  if (figure) return figure;
  const parts = listed(figures.map(({ part }) => part).sort());
  throw new InputError(`That page has no part called ${quoted(name ?? '')}. It has ${parts}.`);
}

/** The figure that a link shows, with its parameters. Throws an InputError if the link cannot be a figure. */
export function readFigure(link: Link): LinkedFigure {
  const { params } = link;
  const figure = figureAt(link);
  if (params.has('kept') && !params.has('perm') && !params.has('partition'))
    throw new InputError('This link’s tree is kept in one browser only. Open it, and use Add to lecture.');
  const { value: state, refusal } = figure.link.read(params);
  if (refusal) throw new InputError(damaged(refusal));
  return { figure, state };
}

/** Why a link cannot be a figure, if it cannot. */
export function figureRefusal(hash: string): string | undefined {
  return attempt(() => readFigure(readLink(hash))).refusal;
}

export const stepsAt: StepsAt = (link) => {
  if (attempt(() => figureAt(link)).value?.evolves) return 'evolution';
  const linked = attempt(() => readFigure(link)).value;
  return linked?.figure.steps?.(linked.state) ?? 0;
};
