// Released sets are drawn here, so what a random stream gives must never change.
import { count, sample, type Model } from '../models/model.ts';
import type { Random } from '../numbers/random.ts';
import { leafCount } from '../tree/tree.ts';
import { countWith, type Condition } from './census.ts';
import type { Tally } from './exercise.ts';
import type { TallyMistake } from './mistake.ts';

export type Fraction = [top: bigint, bottom: bigint];

/** Asks about a parameter whose counts follow from a short rule: the levels, or the children of the root. */
export function drawTally(model: Model, n: number, random: Random, like?: Tally): Tally {
  const chance = like?.chance ?? random.below(2) === 0;
  const parameter =
    like?.condition.parameter ??
    (random.below(2) === 0 ? 'rootArity' : model === 'strong' ? 'internalNodes' : 'levels');
  const first = parameter === 'rootArity' ? 2 : 1;
  const last = first + n - 2;
  for (;;) {
    const [least, most] = [first + random.below(n - 1), first + random.below(n - 1)];
    const condition: Condition = { parameter, least, most };
    const trees = countWith(model, n, [condition]);
    if (trees < 2 || trees > Number(count(model, n)) - 2) continue;
    const open = least < most && (least === first ? { least: 0 } : most === last && { most: Infinity });
    const tree = sample(model, n, { seed: random.bits() });
    return { kind: 'count', model, tree, condition: { ...condition, ...open }, chance };
  }
}

/** The trees that meet the condition, over all the trees. */
export function shareOf({ model, tree, condition }: Tally): Fraction {
  return [BigInt(countWith(model, leafCount(tree), [condition])), count(model, leafCount(tree))];
}

/** A count is a fraction over 1. */
export function checkTally(tally: Tally, [top, bottom]: Fraction): TallyMistake | undefined {
  const excess = ([trees, all]: Fraction): bigint => top * (tally.chance ? all : 1n) - trees * bottom;
  const [trees, all] = shareOf(tally);
  const over = excess([trees, all]);
  if (over === 0n) return undefined;
  if (tally.chance && top === trees * bottom) return { kind: 'countForChance' };
  if (excess([all - trees, all]) === 0n) return { kind: 'othersCounted' };
  const gives = (change: Partial<Tally>): boolean => excess(shareOf({ ...tally, ...change })) === 0n;
  if (gives({ model: tally.model === 'strong' ? 'weak' : 'strong' })) return { kind: 'otherModel' };
  const { parameter, least, most } = tally.condition;
  const ends = [-1, 1].flatMap((by) => [
    [least + by, most],
    [least, most + by],
    [least + by, most + by],
  ]);
  if (top > 0n && ends.some(([least, most]) => gives({ condition: { parameter, least, most } })))
    return { kind: 'offByOne' };
  // A rounded chance is off by less than 0.005, and also by less than a tenth of the right one.
  const error = over > 0n ? over : -over;
  if (tally.chance && 200n * error < all * bottom && 10n * error < trees * bottom) return { kind: 'rounded' };
  return { kind: over > 0n ? 'overcounted' : 'undercounted' };
}
