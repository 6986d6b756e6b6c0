// Refusals, and the limit on size that most of them speak of.
import { grouped } from './words.ts';

/** Every refusal of the library: its message names the cause, and is fit to show to a user. */
export class InputError extends Error {
  override name = 'InputError';
}

export type Attempt<Value> = { value: Value; refusal?: undefined } | { value?: undefined; refusal: string };

/** What some work on the user's input gives, or why it refuses the input. Any other failure is thrown on. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}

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
