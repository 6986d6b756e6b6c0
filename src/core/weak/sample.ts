import type { Random } from '../numbers/random.ts';
import { closeUp, type RankedTree } from '../tree/tree.ts';

/**
 * Gives each gap a uniform letter from an alphabet of random size m, and closes up the unused letters. A tree with k
 * levels arises from C(m, k) words, and the law of m makes the sum over m proportional to bias^k.
 */
export function sampleWeak(n: number, random: Random, bias: number): RankedTree {
  const gaps = new Uint32Array(n - 1);
  if (n === 1) return { gaps };
  const m = pickAlphabetSize(n - 1, random, bias);
  if (m > 4 * n) return sampleSparse(gaps, m, random);
  for (let g = 0; g < gaps.length; g++) gaps[g] = random.below(m) + 1;
  return closeUp(gaps, m);
}

/** The same law for an alphabet too large to list: decide which gaps share a letter, then order the letters. */
function sampleSparse(gaps: Uint32Array, m: number, random: Random): RankedTree {
  let letters = 0;
  for (let g = 0; g < gaps.length; g++) gaps[g] = random.unit() < letters / m ? random.below(letters) : letters++;
  const level = random.shuffle(new Uint32Array(letters).map((_, letter) => letter + 1));
  for (let g = 0; g < gaps.length; g++) gaps[g] = level[gaps[g]];
  return { gaps };
}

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
