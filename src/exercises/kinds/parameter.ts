// A parameter of a tree, to be read from its permutation or ordered partition.
import type { Model } from '../../core/models/model.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { rightToLeftMinima, valuesMakingBinaryNodes, valuesMakingNodes } from '../../core/strong/readings.ts';
import { leafCount, measure, type RankedTree } from '../../core/tree/tree.ts';
import { runsOf, toPartition } from '../../core/weak/mapMPrime.ts';
import { neighboursInFirstBlock, runsOfTree } from '../../core/weak/readings.ts';
import { counted, leaves, listed, rangeText, setText } from '../../core/words.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { readNumber } from '../input.ts';
import type { Kind, Mistake, Problem } from '../kind.ts';
import { buildingSteps, conversion, MATCHING_NAMES, matchingOf } from '../shared/conversion.ts';
import { instructiveTree, similarTree } from '../shared/instructiveTree.ts';
import type { Parameter } from '../shared/parameters.ts';

interface Reading extends Problem {
  readonly parameter: Parameter;
}

/** A set takes these in turn. A strong tree's levels are its nodes, and its root's leaves have no short reading. */
const ASKED: Record<Model, Parameter[]> = {
  strong: ['internalNodes', 'rootArity', 'binaryNodes'],
  weak: ['internalNodes', 'rootArity', 'binaryNodes', 'levels', 'rootLeaves'],
};

export const parameterReading: Kind<Reading> = {
  name: 'parameter',
  title: () => 'Reading a parameter',
  draw: (model, n, random, turn) => ({
    ...instructiveTree(model, n, random),
    parameter: ASKED[model][turn % ASKED[model].length],
  }),
  drawLike({ model, tree, parameter }, random) {
    if (parameter === 'rootArity' || parameter === 'rootLeaves')
      return { ...similarTree({ model, tree }, random), parameter };
    // Trees with the same numbers of levels and nodes could give every student the same answer.
    return { ...instructiveTree(model, leafCount(tree), random), parameter };
  },
  question: (reading) => ({
    ask: `How many ${HOW_MANY[reading.parameter]} the tree of this ${MATCHING_NAMES[reading.model]}?`,
    given: matchingOf(reading),
  }),
  input: ({ parameter }) => ({ type: 'number', label: STATISTICS[parameter].title, placeholder: 'How many?' }),
  check({ model, tree, parameter }, text) {
    const [given, right] = [Number(readNumber(text)), measure(tree)[parameter]];
    if (given === right) return undefined;
    const known = model === 'strong' ? strongMistake(tree, parameter, given) : weakMistake(tree, parameter, given);
    const hint = `There are ${given > right ? 'fewer' : 'more'}. ${READING_RULES[model][parameter]}`;
    return known ?? { name: 'Miscounted a parameter', hint };
  },
  answer: ({ tree, parameter }) => String(measure(tree)[parameter]),
  working: ({ model, tree, parameter }) => [
    READING_RULES[model][parameter],
    ...(model === 'strong' ? permutationReading : partitionReading)(tree, parameter),
  ],
  solution: ({ model, tree, parameter }) => ({ model, trees: [tree], lens: parameter }),
  rule: ({ model, parameter }) => [READING_RULES[model][parameter]],
  lesson(reading) {
    if (reading.parameter !== 'internalNodes' && reading.parameter !== 'binaryNodes') return conversion.lesson(reading);
    return reading.model === 'strong' ? '#/learn/laws' : '#/learn/laws?screen=4';
  },
};

const HOW_MANY: Record<Parameter, string> = {
  levels: 'levels are in',
  internalNodes: 'internal nodes are in',
  rootArity: 'children has the root of',
  rootLeaves: 'leaves hang directly from the root of',
  binaryNodes: 'binary nodes, with just two children, are in',
};

const STRONG_NODES =
  'The value 2 makes the root. A later value makes a node unless it is a right-to-left minimum, smaller than all on its right.';
const RUN = 'Two gaps of a block are in one run unless a gap of an earlier block lies between them.';

const READING_RULES: Record<Model, Record<Parameter, string>> = {
  strong: {
    levels: `Each level has one node. ${STRONG_NODES}`,
    internalNodes: STRONG_NODES,
    rootArity:
      'The root has a child for each of the values 1, 2, 3, … for as long as they stand in that order from the left, side by side or not.',
    rootLeaves: 'The permutation has no short way to tell, so grow its tree and look at the root.',
    binaryNodes: `${STRONG_NODES} A node stays binary unless the next value is such a minimum, and widens it.`,
  },
  weak: {
    levels: 'Each block is one level.',
    internalNodes: `Each run is one node. ${RUN}`,
    rootArity: 'The gaps of the first block lie between the root’s children, so there is one more child than gaps.',
    rootLeaves:
      'Add 0 and the number of leaves to the first block. Each two consecutive numbers then have a leaf of the root between them.',
    binaryNodes: `Each run of a single gap is a binary node. ${RUN}`,
  },
};

const ALL_NODES_COUNTED: Mistake = {
  name: 'Counted all the nodes',
  hint: 'That counts all the nodes. Leave out those with more than two children.',
};

const RUNS_PARTED: Mistake = {
  name: 'Parted a run at a later gap',
  hint: 'The numbers of a run need not be consecutive. Only a gap of an earlier block parts two runs, and one of a later block does not.',
};

function strongMistake(tree: RankedTree, parameter: Parameter, given: number): Mistake | undefined {
  const { leaves, internalNodes } = measure(tree);
  const minima = leaves + 1 - internalNodes;
  const asksNodes = parameter === 'internalNodes' || parameter === 'levels';
  if (parameter === 'binaryNodes' && given === internalNodes) return ALL_NODES_COUNTED;
  if (parameter === 'rootArity' && given === minima)
    return {
      name: 'Counted the right-to-left minima',
      hint: 'That counts all the right-to-left minima. Only those that follow on from 1, with no value skipped, belong to the root.',
    };
  if (asksNodes && given === minima)
    return {
      name: 'Counted the right-to-left minima',
      hint: 'That counts the right-to-left minima. From 3 on, those are the values that widen a node, and the others make one.',
    };
  if (asksNodes && given === internalNodes - 1)
    return {
      name: 'Forgot the root',
      hint: 'One is missing. Did you count the root? The value 2 makes it, wherever it stands.',
    };
}

function weakMistake(tree: RankedTree, parameter: Parameter, given: number): Mistake | undefined {
  const { levels, internalNodes, rootArity } = measure(tree);
  const stretches = toPartition(tree).flatMap(runsOf);
  if (parameter === 'levels' && given === internalNodes)
    return { ...ALL_NODES_COUNTED, hint: 'That counts the nodes. Those of one block share a level.' };
  if (parameter === 'rootArity' && given === rootArity - 1)
    return {
      name: 'Counted gaps, not children',
      hint: 'That counts the gaps of the first block. They lie between the root’s children.',
    };
  if (parameter === 'internalNodes' && given === levels)
    return {
      name: 'Counted blocks, not runs',
      hint: 'That counts the blocks, which are the levels. A level may hold several nodes, one for each run.',
    };
  if (parameter === 'internalNodes' && given === stretches.length) return RUNS_PARTED;
  if (parameter === 'binaryNodes' && given === stretches.filter(({ length }) => length === 1).length)
    return RUNS_PARTED;
  if (parameter === 'binaryNodes' && given === internalNodes) return ALL_NODES_COUNTED;
}

const orNone = (items: (string | number)[]): string => listed(items) || 'none';

function permutationReading(tree: RankedTree, parameter: Parameter): string[] {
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
    rootLeaves: [...buildingSteps({ model: 'strong', tree }), `The root is left with ${leaves(answer)}.`],
    binaryNodes: [
      ...makers,
      `Those whose node the next value does not widen: ${picked(valuesMakingBinaryNodes(values))}. That makes ${answer}.`,
    ],
  }[parameter];
}

function partitionReading(tree: RankedTree, parameter: Parameter): string[] {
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
