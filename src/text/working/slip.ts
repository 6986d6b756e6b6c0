import type { Slip } from '../../core/exercises/exercise.ts';
import { stepsOf } from '../../core/exercises/slip.ts';
import { drawsOf, treeOfDraws } from '../../core/strong/algorithm1.ts';
import { setText } from '../words.ts';
import { toPermutationWorking } from './matching.ts';

/** The conversion with its slip. The later steps follow the right rule. */
export function slipLines({ model, tree, step, stated }: Slip): string[] {
  if (model === 'strong') return toPermutationWorking(treeOfDraws(drawsOf(tree).with(step + 1, stated))).slice(1);
  return stepsOf(model, tree).map(({ right, node }, i) => {
    const { level, run } = node!;
    const number = i + 1 === step ? stated : right;
    return level === 1
      ? `Level 1: the run ${setText(run)} gives the root ${number} children.`
      : `Level ${level}: the run ${setText(run)} splits leaf ${number} into ${run.length + 1}.`;
  });
}

export function slipWorking(slip: Slip): string[] {
  const { model, tree, step } = slip;
  const { right, node } = stepsOf(model, tree)[step - 1];
  const why = !node
    ? `Look at the tree as it grows from ${step + 1} leaves to ${step + 2}.`
    : node.level === 1
      ? 'The root has one more child than the first block has gaps.'
      : `The earlier blocks have ${right - 1} of their gaps to the left of gap ${node.run[0]}, and ${right - 1} + 1 = ${right}.`;
  const mended = slipLines({ ...slip, stated: right });
  return [
    ...mended.slice(0, step - 1).map((line, i) => `Step ${i + 1} is right. ${line}`),
    `Step ${step} is wrong. ${why}`,
    `It should read: ${mended[step - 1]}`,
  ];
}
