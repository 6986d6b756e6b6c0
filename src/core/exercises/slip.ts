// Released sets are drawn here, so what a random stream gives must never change.
import type { Model } from '../models/model.ts';
import type { Random } from '../numbers/random.ts';
import { drawsOf } from '../strong/algorithm1.ts';
import type { RankedTree } from '../tree/tree.ts';
import { splitsOfLevel, toPartition } from '../weak/mapMPrime.ts';
import type { Slip } from './exercise.ts';
import type { SlipMistake } from './mistake.ts';

/** A step of a conversion, which comes down to one number in a range. */
export interface Step {
  right: number;
  least: number;
  most: number;
  /** In a weak tree, the node that the step makes: its level and its gaps. */
  node?: { level: number; run: number[] };
}

/** A strong step is the place of a value, from 3 on. A weak one is the root's children, or the leaf that a run splits. */
export function stepsOf(model: Model, tree: RankedTree): Step[] {
  if (model === 'strong')
    return Array.from(drawsOf(tree).subarray(2), (right, i) => ({ right, least: 1, most: i + 3 }));
  return toPartition(tree).flatMap((block, i) => {
    const level = i + 1;
    if (level === 1) return [{ right: block.length + 1, least: 2, most: Infinity, node: { level, run: block } }];
    const most = tree.gaps.filter((own) => own < level).length + 1;
    return splitsOfLevel(tree, level).map(({ leaf, run }) => ({
      right: leaf,
      least: 1,
      most,
      node: { level, run: block.splice(0, run.length) },
    }));
  });
}

/** Any step is as likely as another to be the wrong one, and its number is one off. */
export function drawSlip(model: Model, tree: RankedTree, random: Random): Slip {
  const steps = stepsOf(model, tree);
  const i = random.below(steps.length);
  const { right, least, most } = steps[i];
  const near = [right - 1, right + 1].filter((number) => least <= number && number <= most);
  return { kind: 'error', model, tree, step: i + 1, stated: near[random.below(near.length)] };
}

export function checkSlip({ step }: Slip, given: number): SlipMistake | undefined {
  return given === step ? undefined : { kind: given < step ? 'rightStepBlamed' : 'wrongStepPassed', step: given };
}
