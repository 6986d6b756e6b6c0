import type { Shown } from '../core/indexed/shown.ts';
import { drawChances } from '../core/strong/algorithm1.ts';
import { grouped, leaves, percent, rangeText } from '../core/words.ts';
import type { StepOf, Wording } from './wording.ts';

/** The first and last value that a step adds, the first one's draw, and the level that they make or widen. */
export function valuesOf({ indexed, timeline, step }: StepOf): Record<'first' | 'last' | 'draw' | 'level', number> {
  const first = timeline.leavesAt(step - 1) + 1;
  return {
    first,
    last: timeline.leavesAt(step),
    draw: indexed.permutation!.draws[first - 1],
    level: timeline.levelAt(step),
  };
}

function offer({ timeline, step, bias }: StepOf): string {
  const value = timeline.leavesAt(step - 1) + 1;
  const i = grouped(value);
  if (value === 2) return 'The first leaf can only split, and 2 goes after 1.';
  if (bias === undefined) return `The value ${i} has ${i} places to go.`;
  if (bias === 1) return `The value ${i} has ${i} places, each with chance 1/${i}.`;
  const { split, widen } = drawChances(value, bias);
  return `The value ${i} has ${i} places. The last has chance ${percent(widen)}, and each other ${percent(split)}.`;
}

/** Beside names, a leaf's position would be taken for one. */
function leafName({ indexed }: StepOf, position: number): string {
  return indexed.names ? 'a leaf' : `leaf ${grouped(position)}`;
}

function madeBy({ indexed: { blocks, permutation }, timeline, step }: Shown, level: number): string {
  if (!permutation) return '';
  const [first, last] = [blocks.end[level - 1] + 2, Math.min(blocks.end[level] + 1, timeline.leavesAt(step))];
  const maker =
    level === 1
      ? 'The values 1 and 2 made it'
      : `The value ${grouped(first)} made it by going to place ${grouped(permutation.draws[first - 1])}`;
  const rest = rangeText(first + 1, last);
  return `${maker}${rest && `, and ${rest} widened it`}.`;
}

export const STRONG_WORDING: Wording = {
  hint: 'Strong: one leaf splits at a time.',
  matching: 'Permutation',
  items: 'Values',
  example: '4 1 2 5 3 8 6 7',
  intro: 'A ranked tree records the order in which species split, and each one matches a permutation.',
  welcome: 'no two splits share a level. Each matches a permutation.',
  start: 'its permutation is just 1',
  ask(of) {
    if (of.step === 1) return 'The first leaf can only split. Press it.';
    return `${offer(of)} ${of.step > of.timeline.steps ? 'Pick one.' : 'Step on to see which it takes, or pick one to change the tree.'}`;
  },
  offer,
  choose(of) {
    const { first, draw } = valuesOf(of);
    const effect =
      draw === first
        ? 'The last place widens the newest node.'
        : `Place ${grouped(draw)} splits leaf ${grouped(draw)}.`;
    return first === 2 ? offer(of) : `${offer(of)} ${effect}`;
  },
  grow(of) {
    const { first, last, draw, level } = valuesOf(of);
    const rest = rangeText(first + 1, last);
    const widened = rest && ` Then ${rest} went to the end, and widened it.`;
    if (first === 2) return `The first leaf split into the root, on level 1, and 2 went after 1.${widened}`;
    return draw === first
      ? `The value ${grouped(first)} went to the last place, so the newest node, on level ${grouped(level)}, gained a leaf.`
      : `The value ${grouped(first)} went to place ${grouped(draw)}, so ${leafName(of, draw)} split into a node on level ${grouped(level)}.${widened}`;
  },
  growShape(of) {
    const { first, last, draw } = valuesOf(of);
    if (draw === first && first > 2) return 'The newest node gained a leaf.';
    return `${of.indexed.names ? 'A leaf' : `Leaf ${grouped(first === 2 ? 1 : draw)}`} split into ${leaves(last - first + 2)}.`;
  },
  node: (shown, { level }) => madeBy(shown, level),
  level: (shown, level) => `Level ${grouped(level)} holds one node. ${madeBy(shown, level)}`,
};
