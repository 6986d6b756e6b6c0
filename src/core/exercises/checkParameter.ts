import { measure } from '../tree/measure.ts';
import { type Parameter } from './parameters.ts';
import type { RankedTree } from '../tree/tree.ts';
import { runsOf, toPartition } from '../weak/mapMPrime.ts';
import type { Exercise } from './exercise.ts';
import type { ParameterMistake } from './mistake.ts';

/** The numbers that well-known slips lead to, the likeliest first. */
type Slips = Record<Parameter, [number, Exclude<ParameterMistake['kind'], 'miscounted'>][]>;

function strongSlips(tree: RankedTree): Slips {
  const { leaves, internalNodes } = measure(tree);
  const minima = leaves + 1 - internalNodes;
  const nodes: Slips['levels'] = [
    [minima, 'minimaCounted'],
    [internalNodes - 1, 'rootForgotten'],
  ];
  return {
    levels: nodes,
    internalNodes: nodes,
    rootArity: [[minima, 'minimaCounted']],
    rootLeaves: [],
    binaryNodes: [[internalNodes, 'allNodesCounted']],
  };
}

function weakSlips(tree: RankedTree): Slips {
  const { levels, internalNodes, rootArity } = measure(tree);
  const stretches = toPartition(tree).flatMap(runsOf);
  return {
    levels: [[internalNodes, 'allNodesCounted']],
    internalNodes: [
      [levels, 'blocksCounted'],
      [stretches.length, 'runsParted'],
    ],
    rootArity: [[rootArity - 1, 'gapsCounted']],
    rootLeaves: [],
    binaryNodes: [
      [stretches.filter((stretch) => stretch.length === 1).length, 'runsParted'],
      [internalNodes, 'allNodesCounted'],
    ],
  };
}

export function checkParameter(
  { model, tree }: Exercise,
  parameter: Parameter,
  given: bigint,
): ParameterMistake | undefined {
  const right = BigInt(measure(tree)[parameter]);
  if (given === right) return undefined;
  const slips = (model === 'strong' ? strongSlips : weakSlips)(tree)[parameter];
  const slip = slips.find(([number]) => BigInt(number) === given);
  return slip ? { kind: slip[1] } : { kind: 'miscounted', parameter, tooMany: given > right };
}
