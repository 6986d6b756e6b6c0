import { expect } from 'vitest';
import { InputError } from '../../../src/core/inputError.ts';

/** The InputError that an action throws. Any other outcome fails the test. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  return expect.unreachable('The input was accepted.');
}
