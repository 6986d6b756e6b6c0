import type { Parameter } from '../../core/exercises/parameters.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { rightToLeftMinima, valuesMakingBinaryNodes, valuesMakingNodes } from '../../core/strong/readings.ts';
import { measure } from '../../core/tree/measure.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { toPartition } from '../../core/weak/mapMPrime.ts';
import { neighboursInFirstBlock, runsOfTree } from '../../core/weak/readings.ts';
import { counted, leaves, listed, rangeText, setText } from '../words.ts';
import { fromPermutationWorking } from './matching.ts';

const orNone = (items: (string | number)[]): string => listed(items) || 'none';

export function permutationReading(tree: RankedTree, parameter: Parameter): string[] {
  const values = Array.from(toPermutation(tree));
  const answer = measure(tree)[parameter];
  const picked = (some: number[]): string => orNone(some.sort((a, b) => a - b));
  const makers = [
    `Right-to-left minima: ${listed(rightToLeftMinima(values))}.`,
    `Values that make a node: ${picked(valuesMakingNodes(values))}.`,
  ];
  const nodes = [...makers, `That makes ${counted(answer, 'node')}.`];
  const end = answer < values.length ? `, but ${answer + 1} is left of ${answer}` : '';
  return {
    levels: nodes,
    internalNodes: nodes,
    rootArity: [`The values ${rangeText(1, answer)} stand in order${end}. That makes ${answer} children.`],
    rootLeaves: [...fromPermutationWorking(tree), `The root is left with ${leaves(answer)}.`],
    binaryNodes: [
      ...makers,
      `Those whose node the next value does not widen: ${picked(valuesMakingBinaryNodes(values))}. That makes ${answer}.`,
    ],
  }[parameter];
}

export function partitionReading(tree: RankedTree, parameter: Parameter): string[] {
  const answer = measure(tree)[parameter];
  const [first] = toPartition(tree);
  const picked = (groups: number[][]): string => orNone(groups.map((gaps) => setText(gaps)));
  const runs = `Runs, block by block: ${picked(runsOfTree(tree))}.`;
  const total = `That makes ${answer}.`;
  return {
    levels: [`Blocks: ${picked(toPartition(tree))}. ${total}`],
    internalNodes: [`${runs} ${total}`],
    rootArity: [`The first block is ${setText(first)}, and ${first.length} + 1 = ${answer}.`],
    rootLeaves: [
      `Consecutive pairs among ${listed([0, ...first, leafCount(tree)])}: ${picked(neighboursInFirstBlock(tree))}. ${total}`,
    ],
    binaryNodes: [
      runs,
      `Runs of a single gap: ${picked(runsOfTree(tree).filter((run) => run.length === 1))}. ${total}`,
    ],
  }[parameter];
}
