import type { Tally } from '../../core/laws/tally.ts';
import { knownLaw } from '../../statistics/laws/all.ts';
import { barsOver, type Bar } from '../../ui/charts/bars.ts';
import type { Law } from '../../worker/laws.ts';

/** A bar below this share of the tallest is under a pixel high. */
const FAINT = 1e-3;
const SMALL = 12;

function visible(probabilities: number[] = []): number[] {
  const least = FAINT * Math.max(...probabilities);
  return probabilities.flatMap((probability, value) => (probability >= least ? [value] : []));
}

/** The bars worth showing: all of them for a small tree, and otherwise the likely values and those drawn. */
export function barsOfLaw(law: Law, tally: Tally, printed: boolean): Bar[] {
  const { model, parameter, n, mean, variance } = law;
  const exact = law.exact?.probabilities ?? law.sketch;
  const values = [...tally.keys(), ...visible(exact), ...(law.sampled?.tally.keys() ?? [])];
  if (printed) values.push(...visible(law.printed?.probabilities));
  if (law.sampled) return barsOver(values, 60);
  if (n <= SMALL) values.push(0, law.examples ? law.examples.length - 1 : n);
  else if (typeof knownLaw(model, parameter)?.asymptotics.law === 'function')
    values.push(Math.floor(mean), Math.floor(mean) + 4);
  else if (!exact) {
    const reach = 3.5 * Math.sqrt(variance);
    values.push(Math.floor(mean - reach), Math.min(n - 1, Math.ceil(mean + reach)));
  }
  return barsOver(values, exact ? Infinity : 60);
}
