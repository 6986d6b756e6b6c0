import { attempt } from '../../core/inputError.ts';

/** A value read from a link. What is damaged keeps its initial value, and `refusal` says what came first. */
export interface Lenient<Value> {
  value: Value;
  refusal?: string;
}

/** Runs the steps of a reading, each on what the earlier ones made. A step that is refused changes nothing. */
export function readLeniently<Value>(initial: Value, steps: ((value: Value) => Partial<Value>)[]): Lenient<Value> {
  const read: Lenient<Value> = { value: initial };
  for (const step of steps) {
    const { value, refusal } = attempt(() => step(read.value));
    if (refusal === undefined) read.value = { ...read.value, ...value };
    else read.refusal ??= refusal;
  }
  return read;
}

/** What the user is told of a link's refusal. */
export function damaged(refusal: string): string {
  return `This link is damaged or out of range. ${refusal}`;
}
