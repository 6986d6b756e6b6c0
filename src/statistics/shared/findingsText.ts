// The sentences that report a comparison or a guess.
import type Fraction from 'fraction.js';
import { counted, listed } from '../../core/words.ts';
import { isStatistic } from '../all.ts';
import { readFormula } from './formula.ts';
import { guessAt, truthOf, type TriangleRow } from './guess.ts';
import { nameOf } from './quantity.ts';
import { shifted, verdictOf, type Joint, type Shift, type Verdict } from './relation.ts';

export interface Conclusion {
  headline: string;
  detail: string;
  /** True of a fit and false of a refutation. It is absent where the answer is mixed. */
  holds?: boolean;
}

export const RELATIONS: Record<Verdict['relation'], string> = {
  equal: 'Equal on every tree',
  'same-law': 'The same law, but not tree by tree',
  neither: 'Neither equal nor the same law',
};

/** Writes a value with a true minus sign. */
export const signed = (value: string): string => value.replace('-', '−');

/** The shifted quantity, as in "n + 1 − Right-to-left minima". */
export function shiftText({ sign, a, b }: Shift, against: string): string {
  const term = (factor: Fraction, letter: string): string => {
    const size = letter && factor.abs().equals(1) ? '' : factor.abs().toFraction();
    return factor.equals(0) ? '' : ` ${factor.lt(0) ? '−' : '+'} ${size}${letter}`;
  };
  const rest = term(a, 'n') + term(b, '');
  const name = isStatistic(against) || (sign > 0 && !rest) ? nameOf(against) : `(${nameOf(against)})`;
  return sign > 0 ? name + rest : `${rest} − ${name}`.replace(/^ \+ /, '').replace(/^ − /, '−');
}

export function verdictText(verdict: Verdict, parameter: string, against: string, sizes: Joint[]): Conclusion {
  const [first, headline] = [nameOf(parameter), RELATIONS[verdict.relation]];
  if (verdict.relation === 'neither') {
    const { n, value, counts, ruledOutAt } = verdict;
    const later = verdictOf(sizes.slice(1));
    const rescue =
      later.relation === 'neither'
        ? ''
        : ` From ${sizes[1].n} leaves on, though, it matches ${shiftText(later.shift, against)} as far as was checked.`;
    const [ours, theirs] = counts.map((count) => `= ${signed(value)} on ${count ? counted(count, 'tree') : 'no tree'}`);
    const failing = `${ruledOutAt} leaves${ruledOutAt > sizes[0].n ? ' or sooner' : ''}`;
    return {
      headline: `${headline}.`,
      detail:
        `The laws first differ at ${n} leaves: ${first} ${ours}, but ${nameOf(against)} ${theirs}. ` +
        `Reflecting one, or shifting it by whole numbers, does not help: every way fails at ${failing}.${rescue}`,
      holds: false,
    };
  }
  const second = shiftText(verdict.shift, against);
  const moved = second !== nameOf(against);
  const asAsked = moved ? `As they stand the two are not equal, so the second is taken as ${second}. ` : '';
  if (verdict.relation === 'equal')
    return {
      headline: `${headline}: ${first} = ${second}.`,
      detail: `${asAsked}This holds from ${sizes[0].n} leaves on.`,
      holds: true,
    };
  const { n, cell, shift } = verdict;
  return {
    headline: `${headline}: ${first} and ${second}.`,
    detail:
      `${asAsked}At each size from ${sizes[0].n} leaves on, they take each value equally often. The smallest tree on which ` +
      `they differ has ${n} leaves. There ${first} = ${signed(cell.x)}, but ${nameOf(against)} = ${signed(cell.y)}` +
      (moved ? `, so ${second} = ${signed(shifted(shift, n, cell.y))}.` : '.'),
  };
}

/** A guess that fails at first must then be right at this many sizes in a row, or it may be right by luck. */
const CONVINCING = 5;

export function guessText(rows: TriangleRow[], guess: string, column?: string): Conclusion {
  const wrong = rows.filter((row) => guessAt(guess, row.n) !== truthOf(row, column));
  const right = rows.filter((row) => !wrong.includes(row)).map(({ n }) => n);
  const from = wrong.length > 0 ? wrong.at(-1)!.n + 1 : rows[0].n;
  const holds = rows.at(-1)!.n - from + 1 >= CONVINCING;
  const isRun = right.length > 2 && right.at(-1)! - right[0] === right.length - 1;
  const sizes = isRun ? `${right[0]} to ${right.at(-1)}` : listed(right);
  const refuted = from > rows.at(-1)!.n;
  const failure = (row: TriangleRow): string =>
    ` ${holds ? `At n = ${row.n}` : `It first fails at n = ${row.n}, where`} it gives ${signed(guessAt(guess, row.n) ?? 'no value')} but the ` +
    `${column === undefined ? 'mean' : 'count'} is ${signed(truthOf(row, column))}.`;
  const extent =
    holds && wrong.length > 0
      ? `except at n = ${listed(wrong.map(({ n }) => n))}`
      : `from ${from} leaves on${holds ? '' : ', which is too few sizes to tell'}`;
  return {
    headline: refuted ? `${guess} is not the formula.` : `${guess} is right ${extent}.`,
    detail:
      `It was read as ${readFormula(guess, []).reading}. ` +
      (right.length > 0 ? `It is exactly right for n = ${sizes}.` : 'It is right at none of these sizes.') +
      (wrong.length > 0 ? failure(wrong[0]) : ''),
    holds: holds || (refuted ? false : undefined),
  };
}

/** Adds how far a fit was checked, and whether larger sizes are still to come. A refutation is certain as it stands. */
export function qualified(conclusion: Conclusion, upTo: number, complete: boolean): Conclusion {
  const { headline, detail, holds } = conclusion;
  if (holds === false) return conclusion;
  return {
    headline: complete ? headline : `${headline.slice(0, -1)} (so far, up to ${upTo} leaves).`,
    detail: `${detail} The agreement is checked up to ${upTo} leaves, not proved.`,
    holds,
  };
}
