// Builds the gradebook of one homework from the dropped files.
import { groupBy } from '../../core/lists.ts';
import { crcOf } from '../../core/numbers/crc.ts';
import { quoted } from '../../core/words.ts';
import { exerciseCount, studentKey, type Homework } from '../../exercises/homework.ts';
import { homeworkLink } from '../links/practiceLink.ts';
import { toCsv } from '../write/csv.ts';
import { accountOf, accountText, type Account } from './account.ts';
import type { Entry, Mark, MarkedHandIn, Unmarked } from './pile.ts';

export interface Remark {
  file: string;
  kind: Unmarked['kind'] | 'other' | 'second' | 'noted';
  reason: string;
}

export interface GradebookRow extends MarkedHandIn {
  /** Tells this hand-in from all others. Choices are stored under it, so it must never change. */
  key: string;
  account?: Account;
  /** The reason why this hand-in has no mark until the lecturer makes a choice. */
  waiting?: string;
  /** A note for the lecturer about this hand-in. */
  note?: string;
}

/** Hand-ins that seem to be one student's, the latest first, of which the lecturer can choose the one that counts. */
export interface Conflict {
  key: string;
  rows: GradebookRow[];
  /** Why the lecturer has to choose. If it is unset, the latest hand-in counts by default. */
  doubt?: string;
  /** Whether they could be by different students. */
  separable: boolean;
  /** The key of the row that counts, or `COUNT_EACH`. */
  chosen?: string;
}

export const COUNT_EACH = 'each';

/** What the lecturer chose, by the name of the question. */
export type MarkingChoices = Record<string, string>;

export interface Gradebook {
  /** The hand-ins that count or wait for a choice, in the order of their names. */
  rows: GradebookRow[];
  conflicts: Conflict[];
  /** One for each file that is not a row, and for each row with a note. */
  remarks: Remark[];
}

const CHANGED = 'It was changed after it was saved, and is marked as it now reads.';
const SHARED = 'Another account handed in under this name, and so had the same exercises.';

export function isMarked(entry: Entry): entry is MarkedHandIn {
  return 'marks' in entry;
}

/** Writes a time in the reader's own zone. */
export const timeText = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' }).format;

/** Identifies a homework. Punctuation after the title is ignored, as a link pasted into a message may gain some. */
export function homeworkKey({ title, set }: Homework): string {
  return homeworkLink({ title: title.replace(/[\p{P}\s>]+$/u, ''), set });
}

export interface FoundHomework {
  homework: Homework;
  key: string;
  files: number;
}

/** The homeworks that were handed in, with the most files first. Each has its commonest title. */
export function homeworksIn(entries: Entry[]): FoundHomework[] {
  const homeworks = entries.filter(isMarked).map(({ homework }) => homework);
  return Array.from(groupBy(homeworks, homeworkKey), ([key, all]) => {
    const [[homework]] = [...groupBy(all, ({ title }) => title).values()].sort(
      (a, b) => b.length - a.length || a[0].title.length - b[0].title.length,
    );
    return { homework, key, files: all.length };
  }).sort((a, b) => b.files - a.files);
}

/** A fingerprint that identical copies of a hand-in share. */
function contentOf({ student, time, answers }: MarkedHandIn): string {
  return `${time} ${crcOf([studentKey(student), ...answers].join('\n'))}`;
}

function nameOf({ student }: GradebookRow): string {
  return studentKey(student);
}

/** The choice by which a lecturer counts an answer as right, whatever the app made of it. */
export const ACCEPTED = 'accepted';

/** It names the hand-in by its content, so the choice holds for every identical copy. */
export function answerChoiceKey(handIn: MarkedHandIn, at: number): string {
  return `answer ${at + 1} of ${contentOf(handIn)}`;
}

function withAccepted(handIn: MarkedHandIn, choices: MarkingChoices): MarkedHandIn {
  const marks = handIn.marks.map((mark, at): Mark =>
    mark.verdict !== 'right' && choices[answerChoiceKey(handIn, at)] === ACCEPTED
      ? { verdict: 'right', accepted: true }
      : mark,
  );
  return { ...handIn, marks, total: marks.filter(({ verdict }) => verdict === 'right').length };
}

function conflictOf(rows: GradebookRow[], choices: MarkingChoices): Conflict | undefined {
  const [latest] = rows;
  const twoNames = new Set(rows.map(nameOf)).size > 1;
  const unsigned = rows.length > 1 && rows.some(({ account }) => !account);
  const garbled = latest.changed && latest.marks.some(({ verdict }) => verdict === 'unreadable');
  const doubt = [
    twoNames && 'One account handed in under different names.',
    unsigned && 'These have the same name. They may be one student’s attempts, or by different students.',
    rows.some(({ total }) => total > latest.total) && 'The latest hand-in has fewer right answers than an earlier one.',
    rows[1]?.time === latest.time && 'These were saved at the same time, with different answers.',
    garbled && 'The text was changed after it was saved, and an answer cannot be read.',
  ].find((reason) => reason !== false);
  if (rows.length === 1 && !doubt) return undefined;
  // A further hand-in changes the key, so the lecturer is asked again.
  const key = rows.map(({ key }) => key).join('\n');
  const chosen = choices[key] ?? (doubt ? undefined : latest.key);
  return { key, rows, doubt, separable: twoNames || unsigned, chosen };
}

/** With no homework, the entries must hold no hand-in. */
export function gradebookOf(entries: Entry[], homework?: Homework, choices: MarkingChoices = {}): Gradebook {
  const wanted = homework && homeworkKey(homework);
  const { rows, conflicts, remarks }: Gradebook = { rows: [], conflicts: [], remarks: [] };
  const handIns: GradebookRow[] = [];
  for (const entry of entries) {
    if ('reason' in entry) remarks.push(entry);
    if (!isMarked(entry)) continue;
    const { file, student, homework: own } = entry;
    if (homeworkKey(own) === wanted) {
      handIns.push({ ...withAccepted(entry, choices), key: `${contentOf(entry)} ${file}`, account: accountOf(file) });
    } else {
      const which = own.title === homework?.title ? 'with the same title but other exercises' : quoted(own.title);
      remarks.push({ file, kind: 'other', reason: `${quoted(student)} handed in another homework, ${which}.` });
    }
  }
  handIns.sort((a, b) => b.time - a.time || +a.changed - +b.changed || +!a.account - +!b.account);

  // A file from no account joins the account that used its name, if only one did.
  const accountKey = ({ account }: GradebookRow): string | undefined => account && `${account.system} ${account.id}`;
  const byName = groupBy(handIns.filter(accountKey), nameOf);
  const accounts = new Map(Array.from(byName, ([name, own]) => [name, [...new Set(own.map(accountKey))]]));
  const accountsOf = (row: GradebookRow): (string | undefined)[] => accounts.get(nameOf(row)) ?? [];
  const ownerOf = (row: GradebookRow): string | undefined =>
    accountKey(row) ?? (accountsOf(row).length === 1 ? accountsOf(row)[0] : nameOf(row));
  for (const own of groupBy(handIns, ownerOf).values()) {
    const leaveOut = ({ file }: GradebookRow, reason: string): number => remarks.push({ file, kind: 'second', reason });
    const different = Array.from(groupBy(own, contentOf).values(), ([first, ...copies]) => {
      for (const copy of copies) leaveOut(copy, `An identical copy of ${first.file}, by ${quoted(first.student)}.`);
      return first;
    });
    const conflict = conflictOf(different, choices);
    if (conflict) conflicts.push(conflict);
    const kept = different.find(({ key }) => key === conflict?.chosen);
    for (const row of different) {
      if (kept && row !== kept) {
        const what = `A hand-in by ${quoted(row.student)}, of ${timeText(row.time)}, with ${row.total} right.`;
        leaveOut(row, `${what} ${conflict!.key in choices ? 'The one chosen' : 'The latest'} counts: ${kept.file}.`);
        continue;
      }
      const note = [row.changed && CHANGED, accountsOf(row).length > 1 && SHARED].filter(Boolean).join(' ');
      if (note) remarks.push({ file: row.file, kind: 'noted', reason: note });
      const account = row.account ?? (kept && own.find(accountKey)?.account);
      rows.push({ ...row, account, note, waiting: conflict?.chosen ? undefined : conflict?.doubt });
    }
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  rows.sort((a, b) => compare(a.student, b.student));
  conflicts.sort((a, b) => compare(a.rows[0].student, b.rows[0].student));
  return { rows, conflicts, remarks };
}

export interface CommonMistake {
  name: string;
  students: number;
  /** The numbers, from 1, of the exercises in which the mistake was made. */
  exercises: number[];
}

/** The mistakes that were made, sorted by how many students made them. */
export function commonMistakes(rows: MarkedHandIn[]): CommonMistake[] {
  const made = rows.flatMap((row) =>
    row.marks.flatMap((mark, i) => (mark.verdict === 'wrong' ? { name: mark.mistake.name, row, i } : [])),
  );
  const byName = groupBy(made, ({ name }) => name);
  return Array.from(byName, ([name, own]) => ({
    name,
    students: new Set(own.map(({ row }) => row)).size,
    exercises: [...new Set(own.map(({ i }) => i + 1))].sort((a, b) => a - b),
  })).sort((a, b) => b.students - a.students);
}

/** The gradebook as CSV. It starts with a byte-order mark, without which Excel garbles accented names. */
export function gradebookCsv({ set }: Homework, { rows, remarks }: Gradebook): string {
  const exercises = Array.from({ length: exerciseCount(set) }, (_, i) => `Exercise ${i + 1}`);
  const students = rows.map(({ student, marks, total, time, file, note, waiting, account }) => [
    student,
    ...marks.map(({ verdict }) => (waiting || verdict === 'unanswered' ? undefined : Number(verdict === 'right'))),
    ...[waiting ? undefined : total, marks.length, new Date(time).toISOString(), file],
    [
      waiting && `No mark until you choose which hand-in counts. ${waiting} This one has ${total} right.`,
      note,
      ...marks.map(({ verdict }, i) => verdict === 'unreadable' && `Answer ${i + 1} could not be read.`),
      ...marks.map((mark, i) => 'accepted' in mark && `You counted answer ${i + 1} as right.`),
    ]
      .filter(Boolean)
      .join(' '),
    account && accountText(account),
  ]);
  const others = remarks
    .filter(({ kind }) => kind !== 'noted')
    .map(({ file, kind, reason }) => {
      const account = accountOf(file);
      const note = `${kind === 'second' ? 'Not counted' : 'Not marked'}. ${reason}`;
      return [...Array<string>(exercises.length + 4).fill(''), file, note, account && accountText(account)];
    });
  const headings = ['Student', ...exercises, 'Total', 'Out of', 'Saved', 'File', 'Note', 'Account'];
  return `\ufeff${toCsv([headings, ...students, ...others])}`;
}
