import { InputError } from './inputError.ts';
import { grouped } from './numbers/digits.ts';

export const MAX_LEAVES = 10_000_000;

/** Refuses a size that is not a whole number in 1..limit. `subject` names what the limit applies to. */
export function checkSize(n: number, limit: number = MAX_LEAVES, subject: string = 'a tree'): void {
  if (!Number.isInteger(n) || n < 1) {
    const given = typeof n === 'number' || n === undefined ? n : `a value of type ${typeof n}`;
    throw new InputError(`The number of leaves must be a whole number, 1 or more, not ${given}.`);
  }
  if (n > limit) {
    throw new InputError(`The limit for ${subject} is ${grouped(limit)} leaves, and ${grouped(n)} is past it.`);
  }
}
