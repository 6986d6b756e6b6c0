import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { Timeline } from '../core/indexed/timeline.ts';
import { grouped } from '../core/numbers/digits.ts';
import { blockAt } from '../core/tree/blocks.ts';
import { normalisedBlock, runsOf } from '../core/weak/mapMPrime.ts';
import { counted, leaves, listed, rangeText, setText } from './words.ts';

/** A block as the map M′ reads it. */
interface Working {
  block: string;
  normalised: string;
  runs: string;
}

export interface Narration {
  heading: string;
  sentence: string;
  working?: Working;
}

/** Normalising reads the whole tree, which past this size is too slow to do on every frame. */
const MAX_NORMALISED_LEAVES = 50_000;

function tellDraw({ permutation }: IndexedTree, value: number, level: number): string {
  const draw = permutation!.draws[value - 1];
  if (value === 2) return 'The first leaf splits into the root, on level 1, and 2 goes after 1.';
  return draw === value
    ? `The value ${grouped(value)} lands at the end, so the newest node, on level ${grouped(level)}, gains a leaf.`
    : `The value ${grouped(value)} lands in position ${grouped(draw)}, not at the end, so leaf ${grouped(draw)} splits into a new node on level ${grouped(level)}.`;
}

function tellNode({ permutation }: IndexedTree, first: number, last: number, level: number): string {
  if (level === 1)
    return `The first leaf splits into the root, with ${leaves(last)}, as the values 1 to ${grouped(last)} stand in order.`;
  const draw = grouped(permutation!.draws[first - 1]);
  const rest = rangeText(first + 1, last);
  return `The value ${grouped(first)} lands in position ${draw}${rest && `, then ${rest} at the end`}, so leaf ${draw} splits into a node with ${leaves(last - first + 2)} on level ${grouped(level)}.`;
}

function tellBlock(indexed: IndexedTree, level: number): Omit<Narration, 'heading'> {
  const elements = blockAt(indexed.blocks, level);
  const block = setText(elements, 1);
  if (indexed.measures.leaves > MAX_NORMALISED_LEAVES) {
    return {
      sentence: `Block ${block} opens ${counted(elements.length, 'gap')}, so level ${grouped(level)} adds ${leaves(elements.length)}.`,
    };
  }
  const normalised = normalisedBlock(indexed.tree, level);
  const runs = runsOf(normalised);
  const FEW = 4;
  let earlier = 0;
  const splits = runs.slice(0, FEW).map((run, i) => {
    // Leaves are numbered as they stand before the step, so the gaps that runs on the left add do not count.
    const leaf = run[0] - earlier;
    earlier += run.length;
    return `leaf ${grouped(leaf)} ${i === 0 ? 'splits ' : ''}into ${i === 0 ? leaves(run.length + 1) : grouped(run.length + 1)}`;
  });
  const effect =
    runs.length > FEW
      ? `${leaves(runs.length)} split at once`
      : listed(splits) + (runs.length > 1 ? ', at the same time' : '');
  const runsText =
    runs
      .slice(0, FEW + 2)
      .map((run) => setText(run))
      .join(' ') + (runs.length > FEW + 2 ? ' …' : '');
  return {
    sentence: `Block ${block} makes ${counted(runs.length, 'run')} of neighbouring gaps, so ${effect}.`,
    working: { block, normalised: setText(normalised), runs: runsText },
  };
}

/** What happens at one step of the evolution, with its actual numbers. */
export function narrate(indexed: IndexedTree, timeline: Timeline, step: number): Narration {
  const { permutation } = indexed;
  const heading = timeline.byLevel
    ? `Step ${grouped(step)} of ${grouped(timeline.steps)}.`
    : `Leaf ${grouped(step + 1)} of ${grouped(timeline.steps + 1)}.`;
  if (step === 0) {
    const start = timeline.steps === 0 ? 'This tree is a single leaf' : 'Every tree starts as a single leaf';
    return {
      heading,
      sentence: `${start}, and its ${permutation ? 'permutation is just 1' : 'partition has no blocks'}.`,
    };
  }
  if (!permutation) return { heading, ...tellBlock(indexed, step) };
  const [first, last] = [timeline.leavesAt(step - 1) + 1, timeline.leavesAt(step)];
  const level = timeline.levelAt(step);
  return {
    heading,
    sentence: timeline.byLevel ? tellNode(indexed, first, last, level) : tellDraw(indexed, last, level),
  };
}
