import { gapsOfNode } from '../core/indexed/indexedTree.ts';
import { earliestGap } from '../core/indexed/minima.ts';
import { gapNumber } from '../core/indexed/shown.ts';
import { blockAt } from '../core/tree/blocks.ts';
import { stepChance } from '../core/weak/chances.ts';
import { splitsOfLevel, type Split } from '../core/weak/mapMPrime.ts';
import { counted, grouped, leaves, listed, percent, setText } from '../core/words.ts';
import type { StepOf, Wording } from './wording.ts';

/** Normalising reads the whole tree, which past this size is too slow to do on every step. */
const MAX_NORMALISED_LEAVES = 50_000;
/** Past this size a step's chance is too small to mean anything. */
const MAX_CHANCE_LEAVES = 40;
/** A sentence names the leaves of at most this many splits. */
export const MOST_SPLITS_TOLD = 4;

/** The leaves that a step splits, unless the tree is too large to say. */
export function splitsOf({ indexed, step }: StepOf): Split[] | undefined {
  return indexed.measures.leaves > MAX_NORMALISED_LEAVES ? undefined : splitsOfLevel(indexed.tree, step);
}

/** Gaps as a set, by the numbers that they are shown with. */
export function gapsText(of: StepOf, gaps: ArrayLike<number>): string {
  return of.asked ? setText(Array.from(gaps, (gap) => gapNumber(of, gap))) : setText(gaps, 1);
}

const blockText = (of: StepOf): string => `Block ${gapsText(of, blockAt(of.indexed.blocks, of.step))}`;

/** The chance of the step's composition, which other blocks may give too. So a sentence must name the splits. */
function percentOfSplits({ indexed, timeline, step, bias }: StepOf): string | undefined {
  const n = indexed.measures.leaves;
  if (bias === undefined || n > MAX_CHANCE_LEAVES) return undefined;
  return percent(stepChance(n, timeline.leavesAt(step - 1), timeline.leavesAt(step), bias));
}

function chanceSentence(of: StepOf, splits: Split[]): string {
  const chance = percentOfSplits(of);
  if (!chance) return '';
  const sizes =
    splits.length > MOST_SPLITS_TOLD ? 'like this' : `into ${listed(splits.map(({ run }) => run.length + 1))} leaves`;
  return ` On the way to ${leaves(of.indexed.measures.leaves)}, splitting ${splits.length > 1 ? 'them' : 'it'} ${sizes} had chance ${chance}.`;
}

/** The new nodes by the leaves that they have now, as the old numbers are no longer on screen. */
function nodesText({ indexed }: StepOf, splits: Split[]): string {
  // Beside names, a leaf's position would be taken for one.
  if (indexed.names && splits.length === 1) return `one leaf into ${grouped(splits[0].run.length + 1)}`;
  if (indexed.names || splits.length > MOST_SPLITS_TOLD) return `${leaves(splits.length)} at once`;
  const spans = splits.map(({ run }) => `${grouped(run[0])}\u2060–\u2060${grouped(run.at(-1)! + 1)}`);
  return `${splits.length > 1 ? `${leaves(splits.length)} at once,` : 'one leaf'} into leaves ${listed(spans)}`;
}

export const WEAK_WORDING: Wording = {
  hint: 'Weak: several leaves may split at once.',
  matching: 'Ordered partition',
  items: 'Gaps',
  example: '3 4 | 1 5 7 | 2 6',
  intro: 'A ranked tree records the order in which species split, and each one matches an ordered partition.',
  welcome: 'splits may share a level. Each matches an ordered partition.',
  start: 'its partition has no blocks yet',
  ask({ step, timeline }, shape) {
    const question = `Which leaves split ${shape ? 'next' : `on level ${grouped(step)}`}?`;
    return step > timeline.steps
      ? `${question} Press a leaf once per new leaf, then Split.`
      : `${question} Step on to see, or change the tree: press leaves, then Split.`;
  },
  offer: (of) => `${blockText(of)} comes next.`,
  choose(of) {
    const splits = splitsOf(of)!;
    const under =
      splits.length > MOST_SPLITS_TOLD
        ? leaves(splits.length)
        : `${splits.length > 1 ? 'leaves' : 'leaf'} ${listed(splits.map(({ leaf }) => leaf))}`;
    return `${blockText(of)} falls under ${under}.${chanceSentence(of, splits)}`;
  },
  grow(of) {
    const splits = splitsOf(of);
    const level = grouped(of.step);
    // With more splits, the sentence would outgrow its three lines on a phone.
    const chance = splits && splits.length <= 2 && percentOfSplits(of);
    if (splits)
      return `${blockText(of)} split ${nodesText(of, splits)}, on level ${level}.${chance ? ` That splitting had chance ${chance}.` : ''}`;
    return `${blockText(of)} added ${leaves(blockAt(of.indexed.blocks, of.step).length)} on level ${level}.`;
  },
  growShape(of) {
    const splits = splitsOf(of);
    return splits
      ? `This step split ${nodesText(of, splits)}.`
      : `This step added ${leaves(blockAt(of.indexed.blocks, of.step).length)}.`;
  },
  node(shown, node) {
    const gaps = gapsOfNode(shown.indexed, node);
    const parts =
      gaps.length === 1
        ? `gap ${grouped(gapNumber(shown, gaps[0]))}, which is`
        : `gaps ${gapsText(shown, gaps)}, which are`;
    return `Its children part at ${parts} in block ${grouped(node.level)}.`;
  },
  level(shown, level) {
    const { blocks, tree, minima } = shown.indexed;
    const block = blockAt(blocks, level);
    const name = `Level ${grouped(level)} is block ${gapsText(shown, block)}`;
    if (block.length > 1000) return `${name}: ${counted(block.length, 'gap')}.`;
    // Two gaps of a block belong to different nodes when an earlier gap lies between them.
    const starts = block.filter((gap, i) => i === 0 || tree.gaps[earliestGap(minima, block[i - 1], gap)] < level);
    return `${name}: the ${block.length === 1 ? 'gap' : 'gaps'} of its ${starts.length === 1 ? 'one node' : counted(starts.length, 'node')}.`;
  },
};
