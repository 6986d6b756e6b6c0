import { InputError } from '../core/inputError.ts';

const OUT_OF_MEMORY = 'The browser ran out of memory for this. Close other tabs, or try a smaller size.';

/** Each engine words it differently, and Firefox throws a bare string. */
function isOutOfMemory(error: unknown): boolean {
  const words = /out of memory|allocation (failed|size overflow)|invalid string length|bigint (size|is too)/i;
  return !(error instanceof InputError) && words.test(String(error));
}

export const NOT_LOADED = 'This part of the app could not be loaded. Check the connection, then reload.';

/** Whether a script or a style that is fetched on demand failed to come. */
export function isNotLoaded(error: unknown): boolean {
  return /dynamically imported module|module script|unable to preload/i.test(String(error));
}

export const UNREADABLE = 'The browser could not read the file, which may have changed or moved. Choose it again.';

/** What to tell the user of anything that was thrown. Only an `InputError` speaks of their input. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (isOutOfMemory(error)) return OUT_OF_MEMORY;
  if (isNotLoaded(error)) return NOT_LOADED;
  if (/^Not(Readable|Found)Error/.test(String(error))) return UNREADABLE;
  console.error(error);
  return `The app itself failed here, through no fault of yours (${String(error)}).`;
}
