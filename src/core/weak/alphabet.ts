import type { Random } from '../numbers/random.ts';

// Sizes whose weight is below e⁻⁴⁵ of the mode's, about 3 × 10⁻²⁰ of it, are never proposed.
const NEGLIGIBLE = -45;

/**
 * Picks m ≥ 1 with probability proportional to m^length × (u / (1 + u))^m, by rejection from a flat range round the
 * mode. Weights are taken relative to the mode's, as the raw ones overflow.
 */
export function pickAlphabetSize(length: number, random: Random, bias: number): number {
  // The smallest numbers have no finite inverse.
  const decay = bias < 1e-300 ? -Math.log(bias) : Math.log1p(1 / bias);
  // Past this, two gaps share a letter with a chance below 10⁻⁸⁰: the tree is Yule's.
  if (length / decay > 1e100) return Infinity;
  let mode = Math.max(1, Math.floor(length / decay));
  const logWeight = (m: number): number =>
    m === mode ? 0 : length * Math.log1p((m - mode) / mode) - (m - mode) * decay;
  if (logWeight(mode + 1) > 0) mode++;

  let reach = 1;
  while (logWeight(mode + reach) > NEGLIGIBLE) reach *= 2;
  // The weights fall faster on the left of the mode than on its right, so one reach serves both sides.
  const lowest = Math.max(1, mode - reach);
  const width = mode + reach - lowest + 1;
  for (;;) {
    const m = lowest + Number(width < 2 ** 32 ? random.below(width) : random.belowBig(BigInt(width)));
    if (random.unit() < Math.exp(logWeight(m))) return m;
  }
}
