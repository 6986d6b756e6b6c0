// The hand-ins, grade sheets and choices that the lecturer has added, and which of them belong to each homework.
import { create } from 'zustand';
import type { Homework } from '../../core/exercises/homework.ts';
import { homeworkKey, homeworksIn, type MarkingChoices, type FoundHomework } from '../../formats/homework/gradebook.ts';
import type { Entry, SheetFile, Unmarked } from '../../formats/homework/pile.ts';

/** The files of one drop, or one choice by the lecturer. */
export interface Addition<File = Entry> {
  time: number;
  /** The key of the homework that it belongs to, and is forgotten with. */
  homework: string;
  /** The key of the homework that it was dropped among, whose gradebook names its files too. */
  among: string;
  files: File[];
  choices: MarkingChoices;
}

interface Marking {
  /** By the names of their records. */
  additions: Record<string, Addition>;
  /** The homework to mark. Without one, it is that of the latest addition. */
  chosen?: Homework;
  /** What went wrong with the last thing done. */
  refusal?: string;
}

export const useMarking = create<Marking>(() => ({ additions: {} }));

/** All that bears on one homework. */
export interface Pile {
  found: FoundHomework[];
  homework?: Homework;
  /** The homework's key, or empty without one. */
  key: string;
  entries: Entry[];
  choices: MarkingChoices;
  sheet?: Entry & SheetFile;
}

export function entryKey(entry: Entry): string {
  return `${entry.file}\n${entry.text ?? (entry as Unmarked).reason}`;
}

/** Two tabs may each have stored the same file. */
function filesIn(additions: Addition[]): Entry[] {
  const files = additions.flatMap(({ files }) => files).filter((entry) => !('sheet' in entry));
  return [...new Map(files.map((entry) => [entryKey(entry), entry])).values()];
}

/** Whether it came before any hand-in of its homework. */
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
