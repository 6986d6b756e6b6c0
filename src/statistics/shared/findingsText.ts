// The sentences that report a comparison or a guess.
import type Fraction from 'fraction.js';
import { counted, listed } from '../../text/words.ts';
import { guessAt, truthOf, type TriangleRow } from './guess.ts';
import { isStatistic, nameOf } from './quantity.ts';
import { shifted, verdictOf, type Joint, type Shift, type Verdict } from './relation.ts';

export interface Conclusion {
  headline: string;
  detail: string;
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
  const name = isStatistic(against) || (sign > 0 && !rest) ? nameOf(against) : `(${against})`;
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
        : ` From ${sizes[1].n} leaves on, though, it matches ${shiftText(later.shift, against)}.`;
    return {
      headline: `${headline}.`,
      detail:
        `The counts first differ at ${n} leaves and the value ${signed(value)}: ${first} has it on ${counted(counts[0], 'tree')}, ` +
        `and ${nameOf(against)} on ${counted(counts[1], 'tree')}. No shift or reflection fits all sizes up to ${ruledOutAt} leaves.${rescue}`,
    };
  }
  const second = shiftText(verdict.shift, against);
  if (verdict.relation === 'equal')
    return { headline: `${headline}: ${first} = ${second}.`, detail: `This holds from ${sizes[0].n} leaves on.` };
  const { n, cell, shift } = verdict;
  return {
    headline: `${headline}: ${first} and ${second}.`,
    detail:
      `At each size from ${sizes[0].n} leaves on, they take each value equally often. The smallest tree on which they differ ` +
      `has ${n} leaves, and there they are ${signed(cell.x)} and ${signed(shifted(shift, n, cell.y))}.`,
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
  const failure = (row: TriangleRow): string =>
    ` It first fails at n = ${row.n}, where it gives ${signed(guessAt(guess, row.n) ?? 'no value')} but the ` +
    `${column === undefined ? 'mean' : 'count'} is ${signed(truthOf(row, column))}.`;
  return {
    headline:
      from > rows.at(-1)!.n
        ? `${guess} is not the formula.`
        : `${guess} is right from ${from} leaves on${holds ? '' : ', which is too few sizes to tell'}.`,
    detail:
      (right.length > 0 ? `It is exactly right for n = ${sizes}.` : 'It is right at none of these sizes.') +
      (wrong.length > 0 ? failure(wrong[0]) : ''),
  };
}
