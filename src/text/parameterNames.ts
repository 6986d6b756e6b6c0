import type { Parameter } from '../core/tree/measure.ts';

export const PARAMETER_NAMES: Record<Parameter, string> = {
  levels: 'Levels',
  internalNodes: 'Internal nodes',
  rootArity: 'Children of the root',
  rootLeaves: 'Leaves on the root',
  binaryNodes: 'Binary nodes',
};
