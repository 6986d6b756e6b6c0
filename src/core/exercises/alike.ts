// Hand-ins are marked by drawing their exercises again, so what a random stream gives here must never change.
import { countHistories } from '../models/histories.ts';
import type { Random } from '../numbers/random.ts';
import { measure } from '../tree/measure.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { isSearch, type Exercise } from './exercise.ts';
import { drawSearch } from './search.ts';
import { drawSlip } from './slip.ts';
import { drawTally } from './tally.ts';
import { isTelling, tellingTree } from './telling.ts';

const TRIES = 300;

/** A random tree of these sizes, unless a level turns out to need more leaves than there are to split. */
function treeWith(leaves: number, levels: number, nodes: number, random: Random): RankedTree | undefined {
  const widths = Array.from({ length: levels }, () => [1]);
  for (let node = levels; node < nodes; node++) widths[1 + random.below(levels - 1)].push(1);
  for (let gap = nodes; gap < leaves - 1; gap++) {
    const level = widths[random.below(levels)];
    level[random.below(level.length)]++;
  }
  let gaps: number[] = [];
  for (const [i, level] of widths.entries()) {
    if (level.length > gaps.length + 1) return undefined;
    const gains = random.shuffle(Uint32Array.from({ length: gaps.length + 1 }, (_, leaf) => level[leaf] ?? 0));
    const old = gaps;
    gaps = Array.from(gains).flatMap((gain, leaf) => [
      ...Array<number>(gain).fill(i + 1),
      ...old.slice(leaf, leaf + 1),
    ]);
  }
  return { gaps: Uint32Array.from(gaps) };
}

function treeLike({ kind, model, tree: first }: Exercise, random: Random): RankedTree {
  const { leaves, levels, internalNodes } = measure(first);
  // To keep the levels and nodes could give everyone the same answer.
  if (kind === 'levels' || kind === 'internalNodes' || kind === 'binaryNodes')
    return tellingTree(kind, model, leaves, random);
  const histories = kind === 'histories' && countHistories(model, first);
  for (let tries = 0; tries < TRIES; tries++) {
    // A shape may have a node more or fewer, for the same reason.
    const shift = histories ? random.below(3) - 1 : 0;
    const nodes = Math.min(internalNodes + shift, leaves - 1);
    const tree = nodes > 0 && treeWith(leaves, histories ? nodes : levels, nodes, random);
    if (!tree || !isTelling(kind, model, tree)) continue;
    if (!histories) return tree;
    const own = countHistories(model, tree);
    if (own <= 2n * histories && histories <= 2n * own) return tree;
  }
  return first;
}

/** A fresh exercise of the same kind, model and size, and about as hard. */
export function exerciseLike(exercise: Exercise, random: Random): Exercise {
  const { model } = exercise;
  const n = leafCount(exercise.tree);
  if (isSearch(exercise)) return drawSearch(exercise.kind, model, n, random, exercise);
  if (exercise.kind === 'count') return drawTally(model, n, random, exercise);
  const tree = treeLike(exercise, random);
  return exercise.kind === 'error' ? drawSlip(model, tree, random) : { kind: exercise.kind, model, tree };
}
