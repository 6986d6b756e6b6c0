import { InputError } from '../inputError.ts';

/** Refuses a list unless it holds each of 1..length once. `noun` is what the message calls an item. */
export function checkArrangement(values: ArrayLike<number>, noun: string): void {
  const seen = new Uint8Array(values.length + 1);
  let repeated = 0;
  let tooLarge = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isInteger(value) || value < 1) {
      throw new InputError(`Each ${noun} must be a whole number, 1 or more, and ${String(value)} is not.`);
    }
    if (value > values.length) tooLarge ||= value;
    else if (seen[value]) repeated ||= value;
    else seen[value] = 1;
  }
  const missing = seen.indexOf(0, 1);
  if (repeated) throw new InputError(`The ${noun} ${repeated} appears more than once, and ${missing} is missing.`);
  if (tooLarge) {
    const range =
      values.length === 1 ? `A single ${noun} must be 1` : `${values.length} ${noun}s run from 1 to ${values.length}`;
    throw new InputError(`The ${noun} ${missing} is missing. ${range}, so ${tooLarge} is too large.`);
  }
}
