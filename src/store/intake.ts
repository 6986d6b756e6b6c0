// Sends what the user opens, drops or pastes to the part of the app that it is for.
import { tell } from './notice.ts';
import { openFile } from './open.ts';
import { useRoute, viewName } from './route.ts';

/** How many bytes of a file are read to tell what kind of file it is. */
const START_BYTES = 20_000;

type OnError = (error: unknown) => void;

async function startOf(file: Blob): Promise<string> {
  const { decode } = await import('../formats/read/decode.ts');
  // A file that cannot be read is refused later, by the part of the app that opens it.
  const start = await file
    .slice(0, START_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return decode(new Uint8Array(start));
}

async function isForMarking(name: string, start: string): Promise<boolean> {
  if (/\.zip$/i.test(name) || /(Homework|End.{1,9}of).{1,9}hand-in/s.test(start)) return true;
  const isCsv = /\.csv$/i.test(name);
  if (isCsv && viewName(useRoute.getState()) === 'marking') return true;
  const mayBeSheet = isCsv || /^"?\p{L}[^(\n]*[,;\t].*\r?\n/u.test(start);
  return mayBeSheet && (await import('../formats/homework/sheet.ts')).sheetLayout(start) !== undefined;
}

async function mark(dropped: (File | FileSystemEntry)[], onError: OnError): Promise<boolean> {
  const marking = await import('./marking/actions.ts').catch(onError);
  void marking?.markFiles(dropped);
  return marking !== undefined;
}

/** Opens a file or a text as homework, a lecture or a tree. Resolves to whether that succeeded. */
export async function openAnything(name: string, content: Blob | string, onError: OnError): Promise<boolean> {
  try {
    const file = new File([content], name);
    const start = await startOf(file);
    if (await isForMarking(name, start)) return await mark([file], onError);
    // Most files are trees, and should not wait for the code of the other kinds.
    const mayBeLecture = /\.(md|markdown|html?)$/i.test(name) || /^#{1,3} /m.test(start);
    if (mayBeLecture && (await (await import('./openLecture.ts')).openLecture(name, file, start))) return true;
  } catch (error) {
    onError(error);
    return false;
  }
  return openFile(name, content, { onError });
}

/** Marks all the files if any is a hand-in, a grade sheet or a folder. Otherwise opens the first file. */
export async function openFiles(
  [...files]: FileList,
  onError: OnError,
  items?: DataTransferItemList,
): Promise<boolean> {
  const entries = [...(items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.some((entry) => entry.isDirectory)) return mark(entries, onError);
  const [first, ...others] = files;
  for (const file of others.length > 0 ? files : []) {
    const forMarking = startOf(file).then((start) => isForMarking(file.name, start));
    if (await forMarking.catch(onError)) return mark(files, onError);
  }
  const opened = await openAnything(first.name, first, onError);
  if (opened && others.length > 0) tell(`One file opens at a time. This is ${first.name}.`);
  return opened;
}
