// The hand-ins, grade sheets and choices that the lecturer has added, and which of them belong to each homework.
import { create } from 'zustand';
import type { Homework } from '../../exercises/homework.ts';
import { homeworkKey, homeworksIn, type FoundHomework, type MarkingChoices } from '../../formats/homework/gradebook.ts';
import type { Entry, SheetFile, Unmarked } from '../../formats/homework/pile.ts';

/** The files of one drop, or one choice by the lecturer. */
export interface Addition<File = Entry> {
  time: number;
  /** The key of the homework that this addition belongs to. Deleting that homework deletes the addition. */
  homework: string;
  /** The key of the homework that was open when the files were dropped. Its gradebook lists these files too. */
  among: string;
  files: File[];
  choices: MarkingChoices;
}

interface Marking {
  /** The additions, by the names of their database records. */
  additions: Record<string, Addition>;
  /** The homework to mark. The default is the homework of the latest addition. */
  chosen?: Homework;
  /** The error message of the last action, if it failed. */
  refusal?: string;
}

export const useMarking = create<Marking>(() => ({ additions: {} }));

/** The files, choices and grade sheet of one homework. */
export interface Pile {
  found: FoundHomework[];
  homework?: Homework;
  /** The homework's key, or an empty string if there is no homework. */
  key: string;
  entries: Entry[];
  choices: MarkingChoices;
  sheet?: Entry & SheetFile;
}

export function entryKey(entry: Entry): string {
  return `${entry.file}\n${entry.text ?? (entry as Unmarked).reason}`;
}

/** The files other than grade sheets, without duplicates, as two tabs may have stored the same file. */
function filesIn(additions: Addition[]): Entry[] {
  const files = additions.flatMap(({ files }) => files).filter((entry) => !('sheet' in entry));
  return [...new Map(files.map((entry) => [entryKey(entry), entry])).values()];
}

/** Whether an addition's homework has no hand-in yet, as when a grade sheet is dropped first. */
export function precedesHandIns({ homework }: Addition, found: FoundHomework[]): boolean {
  return !found.some(({ key }) => key === homework);
}

export function pileOf({ additions, chosen }: Marking): Pile {
  const all = Object.values(additions).sort((a, b) => a.time - b.time);
  const found = homeworksIn(filesIn(all));
  const homework = chosen ?? (found.find(({ key }) => key === all.at(-1)!.among) ?? found.at(0))?.homework;
  const key = homework ? homeworkKey(homework) : '';
  const own = all.filter((one) => one.homework === key || one.among === key || precedesHandIns(one, found));
  const sheet = own.flatMap(({ files }) => files).findLast((entry) => 'sheet' in entry);
  const choices = Object.fromEntries(own.flatMap(({ choices }) => Object.entries(choices)));
  return { found, homework, key, entries: filesIn(own), choices, sheet };
}
