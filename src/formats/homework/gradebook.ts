// What a pile of files comes to for one homework.
import { exerciseCount, studentKey, type Homework } from '../../core/exercises/homework.ts';
import { mistakeName } from '../../text/mistakeName.ts';
import { quoted } from '../../text/words.ts';
import { homeworkLink } from '../links/homeworkLink.ts';
import { toCsv } from '../write/csv.ts';
import type { Marked } from './mark.ts';
import type { Entry, Unmarked } from './pile.ts';

export interface Remark {
  file: string;
  kind: Unmarked['kind'] | 'other' | 'altered' | 'second' | 'changed';
  reason: string;
}

export interface Gradebook {
  /** The hand-in that counts for each student, in the order of their names. */
  rows: Marked[];
  /** One for each file that is not a row, and for each row that was changed after it was saved. */
  remarks: Remark[];
}

const CHANGED = 'It was changed after it was saved, and is marked as it now reads.';

function isMarked(entry: Entry): entry is Marked {
  return 'marks' in entry;
}

const TIME_FORMAT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** A time in the reader's own zone. */
export function timeText(time: number): string {
  return TIME_FORMAT.format(time);
}

export interface Found {
  homework: Homework;
  link: string;
  files: number;
}

/** The homeworks that were handed in, that of most files first. */
export function homeworksIn(entries: Entry[]): Found[] {
  const found = new Map<string, Found>();
  for (const { homework } of entries.filter(isMarked)) {
    const link = homeworkLink(homework);
    found.set(link, { homework, link, files: (found.get(link)?.files ?? 0) + 1 });
  }
  return [...found.values()].sort((a, b) => b.files - a.files);
}

function secondReason(second: Marked, kept: Marked): string {
  const whose = quoted(kept.student);
  if (second.time === kept.time) {
    return second.answers.every((answer, i) => answer === kept.answers[i])
      ? `An identical copy of the hand-in by ${whose}. ${kept.file} counts.`
      : `Another hand-in by ${whose}, with the same time but other answers, of which ${second.total} right. ${kept.file} counts.`;
  }
  return `An earlier hand-in by ${whose}, of ${timeText(second.time)}, with ${second.total} right. The latest counts: ${kept.file}, of ${timeText(kept.time)}.`;
}

/** With no homework, the entries must hold no hand-in. */
export function gradebookOf(entries: Entry[], homework?: Homework): Gradebook {
  const link = homework && homeworkLink(homework);
  const remarks: Remark[] = [];
  const byStudent = new Map<string, Marked[]>();
  for (const entry of entries) {
    if (!isMarked(entry)) remarks.push(entry);
    else if (homeworkLink(entry.homework) === link) {
      const key = studentKey(entry.student);
      if (!byStudent.has(key)) byStudent.set(key, []);
      byStudent.get(key)!.push(entry);
    } else {
      const { file, student, homework: own } = entry;
      remarks.push(
        own.title === homework?.title
          ? { file, kind: 'altered', reason: `${quoted(student)} did an altered set: the same title, other exercises.` }
          : { file, kind: 'other', reason: `${quoted(student)} handed in another homework, ${quoted(own.title)}.` },
      );
    }
  }
  const rows = Array.from(byStudent.values(), (own) => {
    const [kept, ...seconds] = own.sort((a, b) => b.time - a.time || Number(a.changed) - Number(b.changed));
    for (const second of seconds)
      remarks.push({ file: second.file, kind: 'second', reason: secondReason(second, kept) });
    if (kept.changed) remarks.push({ file: kept.file, kind: 'changed', reason: CHANGED });
    return kept;
  });
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return { rows: rows.sort((a, b) => compare(a.student, b.student)), remarks };
}

export interface CommonMistake {
  name: string;
  students: number;
  /** Where it was made, from 1. */
  exercises: number[];
}

/** Each mistake that was made, that of most students first. */
export function commonMistakes(rows: Marked[]): CommonMistake[] {
  const found = new Map<string, { students: Set<Marked>; exercises: Set<number> }>();
  for (const row of rows) {
    row.marks.forEach((mark, i) => {
      if (mark.verdict !== 'wrong') return;
      const name = mistakeName(mark.mistake);
      if (!found.has(name)) found.set(name, { students: new Set(), exercises: new Set() });
      found.get(name)!.students.add(row);
      found.get(name)!.exercises.add(i + 1);
    });
  }
  return Array.from(found, ([name, { students, exercises }]) => ({
    name,
    students: students.size,
    exercises: [...exercises].sort((a, b) => a - b),
  })).sort((a, b) => b.students - a.students);
}

/** It starts with a byte-order mark, without which Excel garbles accented names. */
export function gradebookCsv({ set }: Homework, rows: Marked[]): string {
  const exercises = Array.from({ length: exerciseCount(set) }, (_, i) => `Exercise ${i + 1}`);
  const lines = rows.map(({ student, marks, total, time, file, changed }) => [
    student,
    ...marks.map(({ verdict }) => (verdict === 'unanswered' ? undefined : Number(verdict === 'right'))),
    ...[total, marks.length, new Date(time).toISOString(), file, changed ? CHANGED : undefined],
  ]);
  return `\ufeff${toCsv([['Student', ...exercises, 'Total', 'Out of', 'Saved', 'File', 'Note'], ...lines])}`;
}
