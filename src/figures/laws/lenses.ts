import type { Model } from '../../core/models/model.ts';
import type { Options } from '../../formats/links/options.ts';
import { readQuantity } from '../../statistics/shared/quantity.ts';

/** Two lenses for a tree: the first statistic of each quantity, or else any other that a formula uses. */
export function lensesOf(model: Model, quantities: string[]): Pick<Options, 'lens' | 'against'> {
  const used = quantities.map((quantity) => readQuantity(model, quantity).uses);
  const [lens, against] = new Set([...used.flatMap((names) => names.slice(0, 1)), ...used.flat()]);
  return { lens, against };
}
