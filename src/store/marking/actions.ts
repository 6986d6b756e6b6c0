// Loading, adding and deleting hand-ins. These actions wait in a queue, and run one at a time.
import { attempt, InputError } from '../../core/inputError.ts';
import { groupBy } from '../../core/lists.ts';
import type { Homework } from '../../exercises/homework.ts';
import { homeworkKey, homeworksIn, isMarked } from '../../formats/homework/gradebook.ts';
import { readPile, type Entry, type NamedFile } from '../../formats/homework/pile.ts';
import { checkFileCount } from '../../formats/homework/zip.ts';
import { readHomework } from '../../formats/links/practiceLink.ts';
import { dismiss } from '../notice.ts';
import { go, useRoute, viewName } from '../route.ts';
import { createTask, nextTask } from '../task.ts';
import { deleteAdditions, loadAdditions, newAddition, saveAdditions } from './database.ts';
import { entryKey, pileOf, precedesHandIns, useMarking } from './state.ts';

/** Marking yields to the event loop after this many milliseconds of work. */
const SLICE_MS = 40;

/** Drops are queued, and Cancel discards all the drops in the queue. */
let [queue, cancellations] = [Promise.resolve(), 0];

export const markingTask = createTask<void>();

function homeworkOnScreen(): Homework | undefined {
  const route = useRoute.getState();
  return viewName(route) === 'practice' ? attempt(() => readHomework(route.params)).value?.homework : undefined;
}

/** Returns a function to await between files, which reports progress and yields to the event loop. */
function pacer(signal?: AbortSignal): (progress: number) => Promise<void> {
  const { report } = markingTask.turn;
  let sliceStart = performance.now();
  return async (progress) => {
    signal?.throwIfAborted();
    if (performance.now() - sliceStart < SLICE_MS) return;
    report(progress);
    await nextTask();
    sliceStart = performance.now();
  };
}

function inTurn(work: (signal: AbortSignal) => Promise<void>, failure: string): Promise<void> {
  return (queue = queue.then(async () => {
    await markingTask.run(({ signal }) => work(signal));
    const { refusal } = markingTask.getState();
    if (refusal) useMarking.setState({ refusal: `${failure} ${refusal}` });
  }));
}

export function loadMarking(): Promise<void> {
  return inTurn(() => loadAdditions(pacer()), 'The kept hand-ins could not be read.');
}

/** A sheet that was just dropped alone, and has not been saved, may be meant for a homework whose zip comes next. */
let spareSheet: Entry | undefined;

export function sheetWasSaved(): void {
  spareSheet = undefined;
}

/** Lists the files of a drop, including those inside its folders. */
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

async function add(dropped: (File | FileSystemEntry)[], signal: AbortSignal, onScreen?: Homework): Promise<void> {
  await loadAdditions(pacer());
  signal.throwIfAborted();
  markingTask.turn.report(0);
  const read = await readPile(await filesOf(dropped, signal), pacer(signal));
  signal.throwIfAborted();
  const { additions } = useMarking.getState();
  const before = pileOf(useMarking.getState());
  const most = homeworksIn(read).at(0);
  const known = before.found.find(({ key }) => key === most?.key);
  const chosen = onScreen ?? (known ?? most ?? before).homework;
  const there = pileOf({ additions, chosen });
  // A single hand-in for another homework may be a student's mistake, so the open gradebook lists it too.
  const among = (!onScreen && read.length === 1 && most && before.key) || there.key;

  const had = new Set(there.entries.map(entryKey));
  const files = read.filter((entry) =>
    'sheet' in entry ? entry.text !== there.sheet?.text : !had.has(entryKey(entry)),
  );
  if (spareSheet && most && !there.sheet) files.unshift(spareSheet);
  spareSheet = most ? undefined : read.findLast((entry) => 'sheet' in entry);
  const owners = groupBy(files, (entry) => (isMarked(entry) ? homeworkKey(entry.homework) : there.key));
  const early = Object.entries(additions).filter(([, one]) => most && precedesHandIns(one, before.found));
  const refused = read.flatMap((one) => ('kind' in one && one.kind === 'refused' ? `${one.file}: ${one.reason}` : []));
  useMarking.setState({ chosen, refusal: refused.join(' ') || undefined });
  await saveAdditions(
    Object.fromEntries([
      ...early.map(([name, one]) => [name, { ...one, homework: there.key, among: there.key }]),
      ...Array.from(owners, ([homework, own]) => newAddition(homework, among, own)),
    ]),
  );
}

/** Opens the marking page and adds files, zips, folders and grade sheets. Resolves when they are marked and stored. */
export function markFiles(dropped: (File | FileSystemEntry)[]): Promise<void> {
  const [cancelledBefore, onScreen] = [cancellations, homeworkOnScreen()];
  useMarking.setState({ refusal: undefined });
  dismiss();
  if (viewName(useRoute.getState()) !== 'marking') go('#/marking');
  return inTurn(async (signal) => {
    if (cancellations === cancelledBefore) await add(dropped, signal, onScreen);
  }, 'Nothing was added.');
}

export function cancelMarking(): void {
  cancellations++;
  markingTask.cancel();
  useMarking.setState({ refusal: 'Cancelled. None of those files was added.' });
}

/** Deletes the homework with this key, or every homework if no key is given. */
export function forget(key?: string): Promise<void> {
  return inTurn(async () => {
    await deleteAdditions(key);
    spareSheet = undefined;
    useMarking.setState({ refusal: undefined });
  }, 'Nothing was forgotten.');
}
