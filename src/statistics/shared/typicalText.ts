import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { log10Of } from '../../core/laws/ratio.ts';
import type { Measures } from '../../core/tree/measure.ts';
import { scientific } from '../../text/numbers.ts';
import { listed } from '../../text/words.ts';
import { STATISTICS } from '../all.ts';
import { TRAITS, type Caveats, type Placing, type Tail } from './typical.ts';

/** The logarithm of a tail's probability. A simulation counts the tree itself among those drawn, so this is never 0. */
export function log10Tail({ beyond, all, exact }: Tail): number {
  return exact ? log10Of(beyond) - log10Of(all) : log10Of(beyond + 1n) - log10Of(all + 1n);
}

const isUsual = (tail: Tail): boolean => log10Tail(tail) > -1;

export function tailText(tail: Tail, own: number): string {
  const { side, beyond, all, exact, mean } = tail;
  if (exact && beyond === 0n) return 'impossible';
  if (exact && beyond === all && mean === own) return 'always so';
  const log10 = log10Tail(tail);
  const p = log10 < -4 ? scientific(log10) : (10 ** log10).toPrecision(2);
  return `${isUsual(tail) ? 'usual' : side}, p ${beyond === 0n ? '≤' : exact ? '=' : '≈'} ${p}`;
}

/** The answer in one sentence, from the narrowest model that can give the tree. */
export function verdictText({ leaves, levels, internalNodes }: Measures, [yule, strong, weak]: Placing[]): string {
  const { name, tails } = internalNodes > levels ? weak : levels < leaves - 1 ? strong : yule;
  const unusual = TRAITS.filter((trait) => !isUsual(tails[trait]));
  const figures = listed(unusual.map((trait) => `${STATISTICS[trait].title} (${tails[trait].side})`));
  return `Against the ${name} model, ${figures ? `this tree stands out in ${figures}` : 'every figure of this tree is usual'}.`;
}

/** Why a comparison with the models may be unfair to this tree. */
export function caveatsOf({ measures }: IndexedTree, caveats: Caveats = {}): string[] {
  return [
    caveats.picked && 'The file gives only a shape, and its history was picked. The levels therefore say nothing.',
    caveats.merged &&
      'Some nodes were merged across branches of no length, so wide nodes may be gaps in knowledge rather than real.',
    caveats.uneven &&
      'The tips have different dates, or the lengths are not times. The models keep every lineage to the present.',
    caveats.unrooted && 'The tree looks unrooted, and every figure but the cherries depends on where the root is.',
    measures.binaryNodes === measures.leaves - 1 &&
      'The tree is binary, and many programs write no other kind. If so, its numbers of nodes and of children say nothing, and Yule is the fair comparison.',
  ].filter((caveat) => typeof caveat === 'string');
}
