// The limits and checks that are needed before the reader's code is loaded.
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/words.ts';

export const MAX_FILE_BYTES = 200_000_000;

/** Two times are the same when they differ by at most this fraction of the tree's height. */
export const DEFAULT_TOLERANCE = 1e-9;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `The limit for a file is ${MAX_FILE_BYTES / 1e6} MB, and this one has ${grouped(Math.ceil(bytes / 1e6))} MB.`,
  );
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
