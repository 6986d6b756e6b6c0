// Sends what the user opens, drops or pastes to the part of the app that it is for.
import { openFile } from './open.ts';

/** Enough of a file to tell what kind it is. */
const START_BYTES = 20_000;

/** Resolves to whether it opened. */
export async function openAnything(
  name: string,
  content: Blob | string,
  onError: (error: unknown) => void,
): Promise<boolean> {
  try {
    const file = new Blob([content]);
    const start = await file
      .slice(0, START_BYTES)
      .text()
      .catch(() => '');
    // Most files are trees, and should not wait for the code of the other kinds.
    const mayBeLecture = /\.(md|markdown|html?)$/i.test(name) || /^\ufeff?#{1,3} /m.test(start);
    if (mayBeLecture && (await (await import('./openLecture.ts')).openLecture(name, file, start))) return true;
  } catch (error) {
    onError(error);
    return false;
  }
  return openFile(name, content, { onError });
}
