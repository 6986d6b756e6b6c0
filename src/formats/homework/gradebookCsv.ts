import { exerciseCount, type Homework } from '../../exercises/homework.ts';
import { toCsv } from '../write/csv.ts';
import { accountOf, accountText } from './account.ts';
import type { Gradebook } from './gradebook.ts';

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
