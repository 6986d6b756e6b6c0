// The moves of building a tree by hand. A move that the model forbids is refused with the reason.
import { checkSize, InputError } from '../inputError.ts';
import { rulesOf } from '../models/model.ts';
import { fromPermutation } from '../strong/mapM.ts';
import type { NamedTree } from '../tree/ancestor.ts';
import { blocksOf } from '../tree/blocks.ts';
import { packNames, unpackNames } from '../tree/names.ts';
import { closeUp } from '../tree/tree.ts';
import type { IndexedTree } from './indexedTree.ts';
import { nodeAt, parentOf } from './relatives.ts';

export const MAX_EDITED_LEAVES = 200;

function checkEditedSize(n: number): void {
  checkSize(Math.min(n, Number.MAX_SAFE_INTEGER), MAX_EDITED_LEAVES, 'building by hand');
}

/** Gives each listed leaf an unnamed neighbour on its right, parted from it on the given level. */
function addLeaves({ tree, names }: IndexedTree, leaves: readonly number[], level: number): NamedTree {
  checkEditedSize(tree.gaps.length + 1 + leaves.length);
  const gaps = Array.from(tree.gaps);
  const list = names && unpackNames(names);
  for (const leaf of leaves.toSorted((a, b) => b - a)) {
    gaps.splice(leaf, 0, level);
    list?.splice(leaf + 1, 0, '');
  }
  return { tree: { gaps: Uint32Array.from(gaps) }, names: list && packNames(list) };
}

function takeDraw(indexed: IndexedTree, choice: readonly number[]): NamedTree {
  const { leaves, levels } = indexed.measures;
  const [draw] = choice;
  if (leaves === 1 && draw !== 2) throw new InputError('The value 2 has only place 2, after the 1.');
  if (choice.length !== 1 || draw < 1 || draw > leaves + 1)
    throw new InputError(`A place for the value ${leaves + 1} is one number from 1 to ${leaves + 1}.`);
  if (leaves === 1 || draw <= leaves) return addLeaves(indexed, [Math.min(draw, leaves) - 1], levels + 1);
  const newest = nodeAt(indexed.minima, indexed.tree.gaps.indexOf(levels));
  return addLeaves(indexed, [newest.lastLeaf], levels);
}

function takeParts(indexed: IndexedTree, parts: readonly number[]): NamedTree {
  const { leaves, levels } = indexed.measures;
  if (parts.length !== leaves || parts.includes(0))
    throw new InputError(
      `Give one number, 1 or more, for each leaf: how many leaves it becomes. The tree has ${leaves}.`,
    );
  if (parts.every((part) => part === 1)) throw new InputError('At least one leaf must split. Pick one first.');
  checkEditedSize(parts.reduce((sum, part) => sum + part));
  const gaining = parts.flatMap((part, leaf) => Array<number>(part - 1).fill(leaf));
  return addLeaves(indexed, gaining, levels + 1);
}

/** Grows a tree by one step. A strong step is one draw, and a weak one says how many leaves each leaf becomes. */
export function takeStep(indexed: IndexedTree, choice: readonly number[]): NamedTree {
  return (rulesOf(indexed.model).ties ? takeParts : takeDraw)(indexed, choice);
}

/** Removes the last leaf of a strong tree, or the last level of a weak one. */
export function takeBack({ tree, names, measures: { levels }, model }: IndexedTree): NamedTree {
  if (levels === 0) throw new InputError('A single leaf has no step to take back.');
  const newest = blocksOf(tree).order.at(-1);
  const stays = (gap: number): boolean => (rulesOf(model).ties ? tree.gaps[gap] !== levels : gap !== newest);
  const kept = names && unpackNames(names).filter((_, leaf) => leaf === 0 || stays(leaf - 1));
  return { tree: { gaps: tree.gaps.filter((_, gap) => stays(gap)) }, names: kept && packNames(kept) };
}

/** Puts gaps on a level. A level halfway between two others is a new one, and a level left empty closes up. */
function relevel({ tree, names, measures }: IndexedTree, moves: (gap: number) => boolean, level: number): NamedTree {
  const doubled = tree.gaps.map((own, gap) => 2 * (moves(gap) ? level : own));
  return { tree: closeUp(doubled, 2 * measures.levels + 1), names };
}

/** Moves the node that holds `gap` to a level, which may lie halfway between two. The shape stays. */
export function moveNode(indexed: IndexedTree, gap: number, level: number): NamedTree {
  const { tree, minima, measures, model } = indexed;
  const node = nodeAt(minima, gap);
  const parent = parentOf(minima, node);
  const firstChild = Math.min(...tree.gaps.subarray(node.firstLeaf, node.lastLeaf).filter((own) => own > node.level));
  if (!parent) throw new InputError('The root stays on level 1, as every other node comes from it.');
  if (level <= parent.level)
    throw new InputError(`A node must come after its parent, and this one’s parent is on level ${parent.level}.`);
  if (level >= firstChild)
    throw new InputError(`A node must come before its children, and this one has a child on level ${firstChild}.`);
  if (level > measures.levels + 0.5) throw new InputError('This node is already the last.');
  if (!rulesOf(model).ties && Number.isInteger(level) && level !== node.level)
    throw new InputError('In a strong tree no two nodes share a level.');
  return relevel(indexed, (g) => g >= node.firstGap && g <= node.lastGap && tree.gaps[g] === node.level, level);
}

/** Moves one element of the partition to another block, or to a new one halfway between two. */
export function moveElement(indexed: IndexedTree, gap: number, level: number): NamedTree {
  if (level < 0.5 || level > indexed.measures.levels + 0.5) {
    throw new InputError(`The element ${gap + 1} is already alone in the ${level < 1 ? 'first' : 'last'} block.`);
  }
  return relevel(indexed, (g) => g === gap, level);
}

/** The nearest place, earlier (−1) or later (1), that changes the tree when the gaps from..to of a level move there. */
export function nextLevel({ tree, model }: IndexedTree, from: number, to: number, direction: number): number {
  const level = tree.gaps[from];
  const alone = tree.gaps.indexOf(level) === from && tree.gaps.lastIndexOf(level) === to;
  return level + direction * (!rulesOf(model).ties ? 1.5 : alone ? 1 : 0.5);
}

/** Moves a value of the permutation to a position, counted from 0. */
export function moveValue({ permutation, names }: IndexedTree, value: number, position: number): NamedTree {
  const others = Array.from(permutation!.values).filter((other) => other !== value);
  if (position < 0 || position > others.length)
    throw new InputError(`The value ${value} is already ${position < 0 ? 'first' : 'last'}.`);
  const values = others.toSpliced(position, 0, value);
  if (values.indexOf(2) >= 0 && values.indexOf(2) < values.indexOf(1)) {
    throw new InputError(
      '1 must stay before 2: every tree starts with the same two leaves, so a permutation with 2 first has no tree.',
    );
  }
  return { tree: fromPermutation(values), names };
}
