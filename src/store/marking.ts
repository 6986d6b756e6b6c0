// The hand-ins, grade sheets and choices of marking. Each addition is a record of its own in the browser's database,
// so that tabs never overwrite each other, and lasts until the lecturer forgets it.
import { group } from 'd3-array';
import { create } from 'zustand';
import type { Homework } from '../core/exercises/homework.ts';
import { attempt, InputError } from '../core/inputError.ts';
import { homeworkKey, homeworksIn, isMarked, type Choices, type Found } from '../formats/homework/gradebook.ts';
import {
  entryOfText,
  readPile,
  type Entry,
  type NamedFile,
  type SheetFile,
  type Unmarked,
} from '../formats/homework/pile.ts';
import { checkFileCount } from '../formats/homework/zip.ts';
import { readHomework } from '../formats/links/homeworkLink.ts';
import { savedRecords } from './database.ts';
import { nextTask } from './nextTask.ts';
import { dismiss } from './notice.ts';
import { go, useRoute, viewName } from './route.ts';
import { randomName } from './setAside.ts';
import { createTask } from './task.ts';

interface Addition<File = Entry> {
  time: number;
  /** The key of the homework that it belongs to, and is forgotten with. */
  homework: string;
  /** The key of the homework that it was dropped among, whose gradebook names its files too. */
  among: string;
  files: File[];
  choices: Choices;
}

type Stored = Addition<Unmarked | { file: string; text: string }> & { version: 1 };

interface Marking {
  /** By the names of their records. */
  additions: Record<string, Addition>;
  /** The homework to mark. Without one, it is that of the latest addition. */
  chosen?: Homework;
  /** What went wrong with the last thing done. */
  refusal?: string;
}

export const useMarking = create<Marking>(() => ({ additions: {} }));

function isStored(record: unknown): record is Stored {
  const { version, time, homework, among, files, choices } = Object(record);
  const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');
  return (
    version === 1 &&
    Number.isFinite(time) &&
    areTexts(homework, among, ...Object.values(choices ?? [0])) &&
    Array.isArray(files) &&
    files
      .map(Object)
      .every((one) => ('text' in one ? areTexts(one.file, one.text) : areTexts(one.file, one.kind, one.reason)))
  );
}

const records = savedRecords('ranked-schroder-trees-marking', 'additions', isStored, () => 'Hand-ins and marks');

/** The additions that the browser has not stored, which are tried again with the next. */
const unstored = new Set<string>();

/** All that bears on one homework. */
export interface Pile {
  found: Found[];
  homework?: Homework;
  /** The homework's key, or empty without one. */
  key: string;
  entries: Entry[];
  choices: Choices;
  sheet?: Entry & SheetFile;
}

function identity(entry: Entry): string {
  return `${entry.file}\n${entry.text ?? (entry as Unmarked).reason}`;
}

/** Two tabs may each have stored the same file. */
function filesIn(additions: Addition[]): Entry[] {
  const files = additions.flatMap(({ files }) => files).filter((entry) => !('sheet' in entry));
  return [...new Map(files.map((entry) => [identity(entry), entry])).values()];
}

/** Whether it came before any hand-in of its homework. */
function isEarly({ homework }: Addition, found: Found[]): boolean {
  return !found.some(({ key }) => key === homework);
}

export function pileOf({ additions, chosen }: Marking): Pile {
  const all = Object.values(additions).sort((a, b) => a.time - b.time);
  const found = homeworksIn(filesIn(all));
  const homework = chosen ?? (found.find(({ key }) => key === all.at(-1)!.among) ?? found.at(0))?.homework;
  const key = homework ? homeworkKey(homework) : '';
  const own = all.filter((one) => one.homework === key || one.among === key || isEarly(one, found));
  const sheet = own.flatMap(({ files }) => files).findLast((entry) => 'sheet' in entry);
  const choices = Object.fromEntries(own.flatMap(({ choices }) => Object.entries(choices)));
  return { found, homework, key, entries: filesIn(own), choices, sheet };
}

async function keep(added: Record<string, Addition>): Promise<void> {
  const additions = { ...useMarking.getState().additions, ...added };
  for (const name in added) unstored.add(name);
  useMarking.setState({ additions });
  for (const name of [...unstored]) {
    const files = additions[name].files.map((entry) =>
      entry.text ? { file: entry.file, text: entry.text } : (entry as Unmarked),
    );
    if (await records.set(name, { ...additions[name], version: 1, files })) unstored.delete(name);
    else
      useMarking.setState({
        refusal: 'The browser could not store this, so it lasts only until the page closes. Save the marks now.',
      });
  }
}

/** A new addition, which is later than all others even if the clock was put back. */
function addition(homework: string, among: string, files: Entry[], choices: Choices = {}): [string, Addition] {
  const time = Math.max(Date.now(), ...Object.values(useMarking.getState().additions).map(({ time }) => time + 1));
  return [randomName(), { time, homework, among, files, choices }];
}

export function choose(homework: string, question: string, answer: string): Promise<void> {
  return keep(Object.fromEntries([addition(homework, homework, [], { [question]: answer })]));
}

/** The page gets a turn after this much work. */
const SLICE_MS = 40;

/** Drops wait their turn, and Cancel stops them all. */
let [queue, cancellations] = [Promise.resolve(), 0];

export const markingTask = createTask<void>();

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

/** Gives a function to await between files, which shows the progress and lets the page have its turn. */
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

function remove(names: string[]): void {
  const additions = { ...useMarking.getState().additions };
  for (const name of names) delete additions[name];
  if (names.length > 0) useMarking.setState({ additions, chosen: undefined });
}

/** Catches up with what earlier visits and other tabs have stored or forgotten. */
async function load(): Promise<void> {
  const known = useMarking.getState().additions;
  const settled = Object.keys(known).filter((name) => !unstored.has(name));
  const [names, between] = [await records.names(), pacer()];
  remove(settled.filter((name) => !names.includes(name)));
  const loaded: Marking['additions'] = {};
  for (const [i, name] of names.entries()) {
    const record = name in known ? undefined : await records.get(name);
    if (!record) continue;
    const files: Entry[] = [];
    for (const one of record.files) {
      await between((i + files.length / record.files.length) / names.length);
      files.push('text' in one ? entryOfText(one.file, one.text) : one);
    }
    loaded[name] = { ...record, files };
  }
  if (Object.keys(loaded).length > 0)
    useMarking.setState(({ additions }) => ({ additions: { ...loaded, ...additions } }));
}

export function loadMarking(): Promise<void> {
  return inTurn(load, 'The kept hand-ins could not be read.');
}

/** A sheet that was just dropped alone, and has not been saved, may be meant for a homework whose zip comes next. */
let spareSheet: Entry | undefined;

export function sheetWasSaved(): void {
  spareSheet = undefined;
}

async function add(dropped: (File | FileSystemEntry)[], signal: AbortSignal, onScreen?: Homework): Promise<void> {
  await load();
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
  // A lone hand-in of another homework may be a student's mistake, so the gradebook that was open names it.
  const among = (!onScreen && read.length === 1 && most && before.key) || there.key;

  const had = new Set(there.entries.map(identity));
  const files = read.filter((entry) =>
    'sheet' in entry ? entry.text !== there.sheet?.text : !had.has(identity(entry)),
  );
  if (spareSheet && most && !there.sheet) files.unshift(spareSheet);
  spareSheet = most ? undefined : read.findLast((entry) => 'sheet' in entry);
  const owners = group(files, (entry) => (isMarked(entry) ? homeworkKey(entry.homework) : there.key));
  const early = Object.entries(additions).filter(([, one]) => most && isEarly(one, before.found));
  const refused = read.flatMap((one) => ('kind' in one && one.kind === 'refused' ? `${one.file}: ${one.reason}` : []));
  useMarking.setState({ chosen, refusal: refused.join(' ') || undefined });
  await keep(
    Object.fromEntries([
      ...early.map(([name, one]) => [name, { ...one, homework: there.key, among: there.key }]),
      ...Array.from(owners, ([homework, own]) => addition(homework, among, own)),
    ]),
  );
}

/** Shows the marks, and adds files, zips, folders and grade sheets to them. Resolves when they are marked and kept. */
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

/** Forgets the homework with this key, or without one everything. */
export function forget(key?: string): Promise<void> {
  return inTurn(async () => {
    const { additions } = useMarking.getState();
    const names = Object.keys(additions).filter((name) => key === undefined || additions[name].homework === key);
    await records.forget(names).catch((error) => {
      // A database that is blocked holds nothing to delete.
      if (names.some((name) => !unstored.has(name))) throw error;
    });
    for (const name of names) unstored.delete(name);
    spareSheet = undefined;
    remove(names);
    useMarking.setState({ refusal: undefined });
  }, 'Nothing was forgotten.');
}
