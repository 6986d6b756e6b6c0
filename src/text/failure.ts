import { InputError } from '../core/inputError.ts';

export const NOT_LOADED = 'This part of the app could not be loaded. Check the connection, then reload.';

/** The name that `ui/main.tsx` gives the error of a script or a style that was fetched on demand and did not come. */
export const NOT_LOADED_ERROR = 'NotLoadedError';

export const UNREADABLE = 'The browser could not read the file, which may have changed or moved. Choose it again.';

/** By the error's name, which survives the way from a worker. */
const MESSAGES = new Map([
  [NOT_LOADED_ERROR, NOT_LOADED],
  ['NotReadableError', UNREADABLE],
  ['NotFoundError', UNREADABLE],
]);

/** What to tell the user of anything that was thrown. Only an `InputError` speaks of their input. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const known = MESSAGES.get(Object(error).name);
  if (known) return known;
  console.error(error);
  return `The app itself failed here, through no fault of yours (${String(error)}). If the job was large, the browser perhaps ran out of memory: close other tabs, or try a smaller size.`;
}
