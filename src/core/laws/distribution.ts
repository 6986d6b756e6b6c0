import { InputError } from '../inputError.ts';
import { checkSize } from '../limits.ts';
import { checkModel, type Model } from '../models/model.ts';
import type { Report } from '../report.ts';
import { PARAMETERS, type Parameter } from '../tree/measure.ts';
import type { Polynomial } from './polynomial.ts';
import { strongBinaryNodes, strongInternalNodes, strongRootArity, strongRootLeaves } from './strong.ts';
import { weakBinaryNodes, weakInternalNodes, weakLevels, weakRootArity, weakRootLeaves } from './weak.ts';

interface ExactLaw {
  counts(n: number, report?: Report): Polynomial;
  limit: number;
}

const LAWS: Record<Model, Record<Parameter, ExactLaw>> = {
  strong: {
    levels: { counts: strongInternalNodes, limit: 2_000 },
    internalNodes: { counts: strongInternalNodes, limit: 2_000 },
    rootArity: { counts: strongRootArity, limit: 2_000 },
    rootLeaves: { counts: strongRootLeaves, limit: 1_000 },
    binaryNodes: { counts: strongBinaryNodes, limit: 1_000 },
  },
  weak: {
    levels: { counts: weakLevels, limit: 2_000 },
    internalNodes: { counts: weakInternalNodes, limit: 200 },
    rootArity: { counts: weakRootArity, limit: 2_000 },
    rootLeaves: { counts: weakRootLeaves, limit: 1_000 },
    binaryNodes: { counts: weakBinaryNodes, limit: 200 },
  },
};

/** The largest size that `distribution` takes. */
export function maxDistributed(model: Model, parameter: Parameter): number {
  checkModel(model);
  if (!PARAMETERS.includes(parameter)) {
    throw new InputError(`The parameter is one of ${PARAMETERS.join(', ')}, not “${String(parameter)}”.`);
  }
  return LAWS[model][parameter].limit;
}

/** Entry k is how many trees with n leaves have the value k. The list stops at the largest value that occurs. */
export function distribution(model: Model, parameter: Parameter, n: number, report?: Report): bigint[] {
  checkSize(n, maxDistributed(model, parameter), `this exact distribution of ${model} trees`);
  if (n === 1) return [1n];
  const counts = LAWS[model][parameter].counts(n, report);
  while (counts.at(-1) === 0n) counts.pop();
  return counts;
}
