// A worked conversion has one wrong step, which is to be found.
import { InputError } from '../../core/inputError.ts';
import type { Model } from '../../core/models/model.ts';
import type { Random } from '../../core/numbers/random.ts';
import { drawsOf, treeOfDraws } from '../../core/strong/algorithm1.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { toPartition } from '../../core/weak/mapMPrime.ts';
import { quoted, setText } from '../../core/words.ts';
import { readNumber } from '../input.ts';
import { playTree, type Kind, type Problem } from '../kind.ts';
import { conversion, matchingOf, movesOf, nodesOfLevel, toPermutationWorking } from '../shared/conversion.ts';
import { instructiveTree, similarTree } from '../shared/instructiveTree.ts';

/** The conversion has the number `stated` in `step`, counted from 1, in place of the right number. */
interface Slip extends Problem {
  readonly step: number;
  readonly stated: number;
}

export const wrongStep: Kind<Slip> = {
  name: 'error',
  title: () => 'Find the wrong line',
  draw: (model, n, random) => drawSlip(instructiveTree(model, n, random), random),
  drawLike: (slip, random) => drawSlip(similarTree(slip, random), random),
  question: (slip) => ({
    lines: slipLines(slip),
    ...(slip.model === 'strong'
      ? {
          ask: 'These lines start from 1 2 to find the permutation of this tree. Which is the first wrong one?',
          drawn: { model: slip.model, tree: slip.tree, rewind: true },
        }
      : {
          ask: 'These lines build the tree of this ordered partition, counting the leaves as they stand before each level. Which is the first wrong one?',
          given: matchingOf(slip),
        }),
  }),
  input: () => ({ type: 'number', label: 'First wrong line', placeholder: 'Which line?' }),
  check({ model, tree, step }, text) {
    const steps = stepsOf(model, tree).length;
    const given = Number(readNumber(text.replace(/^\s*(line|step)/i, '')));
    if (given < 1 || given > steps)
      throw new InputError(`The lines are 1 to ${steps}, and ${quoted(text.trim())} is not one.`);
    if (given < step) return { name: 'Blamed a right line', hint: `Line ${given} is right. ${SLIP_RULES[model]}` };
    if (given > step)
      return {
        name: 'Passed over the first wrong line',
        hint: `Something has gone wrong before line ${given}. ${SLIP_RULES[model]}`,
      };
  },
  answer: ({ step }) => String(step),
  working: slipWorking,
  solution: playTree,
  rule: (slip) => [...conversion.rule(slip), SLIP_RULES[slip.model]],
  lesson: conversion.lesson,
};

const SLIP_RULES: Record<Model, string> = {
  strong: 'Line k takes the tree from k + 1 leaves to k + 2. Check each line against the tree as it stood then.',
  weak: 'The root has one more child than its run has gaps. For a later run, count the gaps of earlier blocks to its left: one more than that is the leaf that splits.',
};

/** A step of a conversion, which comes down to one number in a range. */
interface Step {
  right: number;
  least: number;
  most: number;
  /** In a weak tree, the node that the step makes: its level and its gaps. */
  node?: { level: number; run: number[] };
}

/** A strong step is the place of a value, from 3 on. A weak one is the root's children, or the leaf that a run splits. */
function stepsOf(model: Model, tree: RankedTree): Step[] {
  if (model === 'strong') return movesOf(tree).map(({ draw, value }) => ({ right: draw, least: 1, most: value }));
  return toPartition(tree).flatMap((block, i) => {
    const level = i + 1;
    if (level === 1) return [{ right: block.length + 1, least: 2, most: Infinity, node: { level, run: block } }];
    const most = tree.gaps.filter((own) => own < level).length + 1;
    return nodesOfLevel(tree, level).map(({ leaf, gaps }) => ({
      right: leaf,
      least: 1,
      most,
      node: { level, run: gaps },
    }));
  });
}

/** Any step is as likely as another to be the wrong one, and its number is one off. */
function drawSlip({ model, tree }: Problem, random: Random): Slip {
  const steps = stepsOf(model, tree);
  const i = random.below(steps.length);
  const { right, least, most } = steps[i];
  const near = [right - 1, right + 1].filter((number) => least <= number && number <= most);
  return { model, tree, step: i + 1, stated: near[random.below(near.length)] };
}

/** The conversion with its slip. The later steps follow the right rule. */
function slipLines({ model, tree, step, stated }: Slip): string[] {
  if (model === 'strong') return toPermutationWorking(treeOfDraws(drawsOf(tree).with(step + 1, stated))).slice(1);
  return stepsOf(model, tree).map(({ right, node }, i) => {
    const { level, run } = node!;
    const number = i + 1 === step ? stated : right;
    return level === 1
      ? `Level 1: the run ${setText(run)} gives the root ${number} children.`
      : `Level ${level}: the run ${setText(run)} splits leaf ${number} into ${run.length + 1}.`;
  });
}

function slipWorking(slip: Slip): string[] {
  const { model, tree, step } = slip;
  const { right, node } = stepsOf(model, tree)[step - 1];
  const why = !node
    ? `Look at the tree as it grows from ${step + 1} leaves to ${step + 2}.`
    : node.level === 1
      ? 'The root has one more child than the first block has gaps.'
      : `The earlier blocks have ${right - 1} of their gaps to the left of gap ${node.run[0]}, and ${right - 1} + 1 = ${right}.`;
  const mended = slipLines({ ...slip, stated: right });
  return [
    ...mended.slice(0, step - 1).map((line, i) => `Line ${i + 1} is right. ${line}`),
    `Line ${step} is wrong. ${why}`,
    `It should read: ${mended[step - 1]}`,
  ];
}
