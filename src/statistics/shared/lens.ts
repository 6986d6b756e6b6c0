import { cached } from '../../core/cache.ts';
import { shownMeasures, shownTree, type Shown } from '../../core/indexed/shown.ts';
import { isLarge, wholeTree } from '../../core/indexed/sight.ts';
import type { Measures } from '../../core/tree/tree.ts';
import { grouped } from '../../core/words.ts';
import { STATISTICS, statisticsOf, valueOf, type StatisticName } from '../all.ts';
import type { CountedThing, Statistic } from './statistic.ts';
import { TreeView, type Vertex } from './treeView.ts';

/** More marks than this would slow the page and hide the tree. No tree of 100 leaves has so many. */
const MOST_MARKED = 10_000;

/** A statistic of the tree on screen, with what to mark. */
export interface Lens {
  statistic: Statistic;
  /** Absent if the statistic is not defined for the tree's model. */
  value?: number;
  /** The sentence that joins what is marked in the tree to what is marked in the matching object. */
  text: string;
  /** Whether the tree is too large, or the things too many, to be marked. */
  unmarked?: boolean;
  /** Nodes, levels and items are numbered as in the finished tree, and leaves as on screen. */
  things: CountedThing[];
  /** The groups of items that are picked out in the matching object, by their labels. */
  groups: number[][];
  /** The permutation so far, if the lens shows it as cycles and coin tosses. */
  coinValues?: number[];
}

/** The tree on screen is measured as a tree of its own, so what is marked in it must be found in the finished tree. */
function marksOf(shown: Shown, statistic: Statistic, view: TreeView): Pick<Lens, 'things' | 'groups'> {
  const { indexed, clade = wholeTree(indexed) } = shown;
  const gaps = indexed.blocks.order
    .slice(0, shown.timeline.leavesAt(shown.step) - 1)
    .filter((gap) => gap >= clade.firstLeaf && gap < clade.lastLeaf)
    .sort();
  const labelled = (items: number[]): number[] =>
    indexed.permutation ? items : items.flatMap((element) => (element - 1 in gaps ? gaps[element - 1] + 1 : []));
  const placed = (vertex: Vertex): Vertex => ('node' in vertex ? { node: gaps[vertex.node] } : vertex);
  const things = statistic.marks(view).flatMap((thing): CountedThing | [] => {
    // The matching object is that of the whole tree, so a clade has no reading in it.
    if ('items' in thing) return shown.clade ? [] : { items: labelled(thing.items) };
    if ('level' in thing) return { level: indexed.tree.gaps[gaps[view.tree.gaps.indexOf(thing.level)]] };
    return 'edge' in thing ? { edge: placed(thing.edge) } : placed(thing);
  });
  const reading = shown.clade ? undefined : statistic.readings?.[indexed.model];
  return { things, groups: reading?.(view).map(labelled) ?? [] };
}

function buildLens(shown: Shown, name: StatisticName, measures: Measures): Lens {
  const { indexed, clade, timeline } = shown;
  const statistic = STATISTICS[name];
  const { title, definition, sentences } = statistic;
  const blank = { statistic, things: [], groups: [] };
  if (!statisticsOf(indexed.model).includes(name))
    return { ...blank, text: `${title}: not defined for ${indexed.model} trees.` };
  // As with its parameters, a large tree is measured as it will end.
  const large = isLarge(indexed);
  const whole = measures === indexed.measures;
  const view = new TreeView(
    whole ? indexed.tree : shownTree(large ? { ...shown, step: timeline.steps } : shown),
    measures,
  );
  const value = valueOf(name, view);
  const coinValues = statistic.showsCoins && indexed.permutation && !large && !clade ? view.permutation : undefined;
  if (view.n === 1 && value === 0) return { ...blank, value, coinValues, text: 'A single leaf has nothing to count.' };
  const text =
    sentences?.[clade ? 'clade' : indexed.model]?.(value, view.n) ??
    `${title}${clade ? ' of this clade' : ''}: ${grouped(value)}. ${definition}`;
  const unmarked = large || value > MOST_MARKED;
  return { ...blank, value, coinValues, text, unmarked, ...(unmarked ? {} : marksOf(shown, statistic, view)) };
}

const lensesAt = cached<Measures, Partial<Record<StatisticName, Lens>>>(() => ({}));

/** A lens changes only from step to step, so it is kept for the frames in between. */
export function lensOf(shown: Shown, name: StatisticName): Lens {
  const measures = shownMeasures(shown);
  return (lensesAt(measures)[name] ??= buildLens(shown, name, measures));
}
