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
