// What a clicker does to each part of Laws.
import type { LawsState } from '../../../formats/links/lawsLink.ts';
import type { PARTS } from '../../../formats/links/parts.ts';
import { reasonOf, statementOf } from '../../../statistics/laws/all.ts';
import { pointsOf } from '../../../statistics/laws/knownLaw.ts';
import { COMPARED, FAMILIES, mostTrees } from '../../../statistics/shared/simulate.ts';

type LawsPart = (typeof PARTS)['laws'][number];

/** How many trees are drawn by each step, on top of the link's own. */
const DRAWS = [0, 1, 2, 100, 10_000];

export function stepsOf(part: LawsPart, { model, parameter }: LawsState): number {
  const { lines, correction } = statementOf(model, parameter);
  return {
    chart: DRAWS.length - 1,
    law: Math.max(0, lines.length - (correction ? 0 : 1)),
    table: 2,
    why: pointsOf(reasonOf(model, parameter)).length - 1,
    trend: 1,
    comparison: COMPARED.length - 1,
  }[part];
}

/** A link's state as a part shows it at a step. A comparison alone would be blank without some trees. */
export function stepped(state: LawsState, part?: LawsPart, step: number = 0): LawsState {
  const most = mostTrees(state.n);
  if (part === 'chart') return { ...state, trees: Math.min(most, state.trees + DRAWS[step]) };
  if (part !== 'comparison' || state.compare > 0) return state;
  return { ...state, compare: Math.min(1_000, Math.ceil(most / FAMILIES.length / 100)) };
}
