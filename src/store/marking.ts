// The hand-ins that have been dropped. They last until the page closes.
import { create } from 'zustand';
import type { Homework } from '../core/exercises/homework.ts';
import { attempt, InputError } from '../core/inputError.ts';
import { readPile, type Entry, type NamedFile } from '../formats/homework/pile.ts';
import { checkFileCount } from '../formats/homework/zip.ts';
import { readHomework } from '../formats/links/homeworkLink.ts';
import { messageOf } from '../text/failure.ts';
import { nextTask } from './nextTask.ts';
import { dismiss } from './notice.ts';
import { go, useRoute, viewName } from './route.ts';

interface Marking {
  entries: Entry[];
  /** The homework to mark. Without one, it is that of most files. */
  chosen?: Homework;
  /** The entries whose marks were last saved. */
  saved?: Entry[];
  /** From 0 to 1, while files are being marked. */
  progress?: number;
  /** Why the last drop added nothing. */
  refusal?: string;
}

export const useMarking = create<Marking>(() => ({ entries: [] }));

addEventListener('beforeunload', (event) => {
  const { entries, saved } = useMarking.getState();
  if (entries !== saved && entries.some((entry) => 'marks' in entry)) event.preventDefault();
});

/** The page gets a turn after this much work. */
const SLICE_MS = 40;

/** Drops wait their turn, and Cancel stops them all. */
let [queue, running] = [Promise.resolve(), new AbortController()];

function homeworkOnScreen(): Homework | undefined {
  const route = useRoute.getState();
  return viewName(route) === 'practice' ? attempt(() => readHomework(route.params)).value?.homework : undefined;
}

async function filesOf(dropped: (File | FileSystemEntry)[], signal: AbortSignal): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  const all = [...dropped];
  for (const item of all) {
    signal.throwIfAborted();
    if (item instanceof Blob) files.push({ name: item.name, content: item });
    else if (item.isFile) {
      const content = await new Promise<File>((...settle) => (item as FileSystemFileEntry).file(...settle));
      checkFileCount(files.push({ name: item.fullPath.slice(1), content }));
    } else {
      const reader = (item as FileSystemDirectoryEntry).createReader();
      const refusal = new InputError('The browser could not read the folder. Drop its files, or a zip of it.');
      const next = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, () => reject(refusal)));
      for (let some = await next(); some.length > 0; some = await next()) all.push(...some);
    }
  }
  return files;
}

async function add(dropped: (File | FileSystemEntry)[], signal: AbortSignal): Promise<void> {
  let sliceStart = performance.now();
  const between = async (progress: number): Promise<void> => {
    signal.throwIfAborted();
    if (performance.now() - sliceStart < SLICE_MS) return;
    useMarking.setState({ progress });
    await nextTask();
    sliceStart = performance.now();
  };
  try {
    signal.throwIfAborted();
    useMarking.setState({ progress: 0 });
    const added = await readPile(await filesOf(dropped, signal), between);
    signal.throwIfAborted();
    useMarking.setState(({ entries }) => ({ entries: entries.concat(added), progress: undefined }));
  } catch (error) {
    if (!signal.aborted)
      useMarking.setState({ progress: undefined, refusal: `Nothing was added. ${messageOf(error)}` });
  }
}

/** Shows the marks, and adds files, zips and folders to them. Resolves when they are marked. */
export function markFiles(dropped: (File | FileSystemEntry)[]): Promise<void> {
  const { signal } = running;
  useMarking.setState(({ chosen }) => ({ chosen: homeworkOnScreen() ?? chosen, refusal: undefined }));
  dismiss();
  if (viewName(useRoute.getState()) !== 'marking') go('#/marking');
  return (queue = queue.then(() => add(dropped, signal)));
}

export function cancelMarking(): void {
  running.abort();
  running = new AbortController();
  useMarking.setState({ progress: undefined, refusal: 'Cancelled. None of those files was added.' });
}

export function startAfresh(): void {
  cancelMarking();
  useMarking.setState({ entries: [] }, true);
}
