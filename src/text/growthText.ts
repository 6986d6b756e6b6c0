import type { Decision } from '../core/catalogue/fall.ts';
import { pathTo, placeValue, walkChance, type Branch } from '../core/catalogue/growth.ts';
import type { Call } from '../core/weak/algorithm2.ts';
import { abridged, grouped, percent } from '../core/words.ts';
import { decimal } from './numbers.ts';

/** From here on, a subtraction written out would take several lines. */
const LONG_RANK = 10_000n;

export function chanceText({ leaves, chance }: Branch, bias: number): string {
  return bias === 1 ? `1/${leaves}` : percent(chance).replace('under ', '<').replace('over ', '>');
}

/** "2 × 4 + 0 = 8": the path's digits, each times its place value. */
export function radixText(n: number, rank: bigint): string {
  const [, ...path] = pathTo(n, rank, 1);
  const terms = path.map(({ digit, leaves }) =>
    leaves === n ? digit : `${digit}\u00a0×\u00a0${grouped(placeValue(n, leaves))}`,
  );
  return terms.length > 1 ? `${terms.join(' + ')} = ${grouped(rank)}` : grouped(rank);
}

/** "1/3 × 1/4 = 1/12": the chances along the path. */
export function walkText(n: number, rank: bigint, bias: number): string {
  const [, ...path] = pathTo(n, rank, bias);
  const factors = path.map((branch) => chanceText(branch, bias)).join(' × ');
  if (path.length === 1) return factors;
  if (bias === 1) return `${factors} = 1/${grouped(placeValue(n, 2))}`;
  const chance = walkChance(n, rank, bias);
  return `${factors} ≈ ${chance < 0.01 ? decimal(chance) : percent(chance)}`;
}

export function shortNumber(value: bigint): string {
  return abridged(value, 12).replace(/ \(.*/, '');
}

/** How a call finds k. */
export function groupText({ rank, subtracted, rest, k }: Call): string {
  if (subtracted.length === 0) return `none to skip, so k = ${grouped(k)}`;
  if (rank >= LONG_RANK) return `skip ${shortNumber(rank - rest)}, so k = ${grouped(k)}`;
  return `${[rank, ...subtracted].map(shortNumber).join(' − ')} = ${shortNumber(rest)}, so k = ${grouped(k)}`;
}

export function divisionText({ rest, quotient, divisor, remainder }: Call): string {
  return `${shortNumber(rest)} = ${shortNumber(quotient)} × ${shortNumber(divisor)} + ${shortNumber(remainder)}`;
}

export function decisionText({ gap, rank, bars, without, bar }: Decision): string {
  const [left, right] = [grouped(rank), `C(${gap},\u00a0${bars}) = ${grouped(without)}`];
  return `Gap ${gap + 1}: ${bar ? `${left} ≥ ${right}, so a bar, and ${grouped(rank - without)} is left` : `${left} < ${right}, so no bar`}.`;
}
