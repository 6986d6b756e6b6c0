import type { Random } from '../numbers/random.ts';
import { closeUp, type RankedTree } from '../tree/tree.ts';
import { pickAlphabetSize } from './alphabet.ts';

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
