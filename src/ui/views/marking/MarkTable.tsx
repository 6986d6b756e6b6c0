import { sum } from 'd3-array';
import { Fragment, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { grouped } from '../../../core/words.ts';
import { copyOf, studentKey } from '../../../exercises/homework.ts';
import { inputOf, rightAnswer } from '../../../exercises/kind.ts';
import { accountText } from '../../../formats/homework/account.ts';
import {
  ACCEPTED,
  answerChoiceKey,
  homeworkKey,
  timeText,
  type GradebookRow,
} from '../../../formats/homework/gradebook.ts';
import type { Mark, MarkedHandIn } from '../../../formats/homework/pile.ts';
import { saveChoice } from '../../../store/marking/database.ts';
import { Answering } from '../../question/Answering.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { TextField } from '../../widgets/TextField.tsx';
import { usePages } from './usePages.tsx';
import tableStyles from '../../charts/table.module.css';
import styles from './marking.module.css';

const VERDICTS: Record<Mark['verdict'] | 'accepted', { sign: string; name: string }> = {
  right: { sign: '✓', name: 'Right' },
  accepted: { sign: '✓*', name: 'Counted as right' },
  wrong: { sign: '✗', name: 'Wrong' },
  unanswered: { sign: '–', name: 'Unanswered' },
  unreadable: { sign: '?', name: 'Unreadable' },
};

const shownAs = (mark: Mark): keyof typeof VERDICTS => ('accepted' in mark ? 'accepted' : mark.verdict);

function AnswerDialog({ row, at, onClose }: { row: MarkedHandIn; at: number; onClose(): void }): ReactNode {
  const exercise = useMemo(() => copyOf(row.homework.set, row.student)[at], [row, at]);
  const [mark, answer, right] = [row.marks[at], row.answers[at], rightAnswer(exercise)];
  const input = inputOf(exercise);
  const accepted = 'accepted' in mark;
  const differs = accepted || mark.verdict !== 'right';
  const toggle = (): Promise<void> =>
    saveChoice(homeworkKey(row.homework), answerChoiceKey(row, at), accepted ? '' : ACCEPTED);
  const inWords = (text: string): string =>
    input.type === 'tree' && text === input.none?.word ? input.none.meaning : text;
  const showing = (value: string): ReactNode => (
    <Answering exercise={exercise} value={value} onChange={() => {}} readOnly unaided />
  );
  const facts = Object.entries({
    'Their answer': inWords(answer) || 'Left blank',
    'A right answer': differs && inWords(right),
    'Likely mistake': mark.verdict === 'wrong' && (
      <>
        <b>{mark.mistake.name}.</b> The hint for this is: “{mark.mistake.hint}”
      </>
    ),
    'Why unreadable': mark.verdict === 'unreadable' && mark.reason,
  }).filter(([, fact]) => fact);
  return (
    <Dialog title={`${row.student}, exercise ${at + 1}: ${VERDICTS[mark.verdict].name}`} width={720} onClose={onClose}>
      <div className={`stack ${styles.markedAnswer}`}>
        <dl>
          {facts.map(([name, fact]) => (
            <Fragment key={name}>
              <dt className="label">{name}</dt>
              <dd>{fact}</dd>
            </Fragment>
          ))}
        </dl>
        {differs && (
          <div className="row wrap">
            <Button onClick={toggle}>{accepted ? 'Take the mark back' : 'Count it as right'}</Button>
            {accepted && <span role="status">You have counted this answer as right.</span>}
          </div>
        )}
        {showing(answer)}
        {differs && <Fold title="Show the exercise with the right answer">{showing(right)}</Fold>}
        <p className="hint">
          From {row.file}, saved {timeText(row.time)} by the student’s clock.
        </p>
      </div>
    </Dialog>
  );
}

const PAGE = 50;

/** The table is one stop of the Tab key, and the arrows move within it. */
function move(event: KeyboardEvent<HTMLElement>, columns: number): void {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!step || event.altKey || event.metaKey) return;
  event.preventDefault();
  const cells = [...event.currentTarget.querySelectorAll('button')];
  cells[cells.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

export function MarkTable({ rows }: { rows: GradebookRow[] }): ReactNode {
  const [sought, setSought] = useState('');
  const [open, setOpen] = useState<{ key: string; at: number }>();
  const openRow = open && rows.find(({ key }) => key === open.key);
  const keys = useMemo(
    () => rows.map(({ student, account }) => studentKey(`${student} ${account?.name ?? ''}`)),
    [rows],
  );
  const key = rows.length > PAGE ? studentKey(sought) : '';
  const [shown, pager] = usePages(
    rows.filter((_, i) => keys[i].includes(key)),
    PAGE,
  );
  const counting = rows.filter(({ waiting }) => !waiting);
  const rights = rows[0].marks.map((_, at) => counting.filter(({ marks }) => marks[at].verdict === 'right').length);
  return (
    <section className="card stack">
      <p className="hint">
        <span className="unprinted">
          Choose a mark to see the answer and the likely mistake, or to count it as right.
        </span>{' '}
        {Object.values(VERDICTS)
          .map(({ sign, name }) => `${sign}\u00a0${name.toLowerCase()}`)
          .join(', ')}
        .
      </p>
      {rows.length > PAGE && (
        <TextField
          type="search"
          aria-label="Find a student"
          placeholder="Find a student"
          value={sought}
          onChange={setSought}
        />
      )}
      {pager}
      <div className={`${tableStyles.numberTable} ${styles.marks}`}>
        <table aria-label="Marks">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Total</th>
              {rights.map((_, at) => (
                <th key={at} scope="col">
                  <span className="unseen">Exercise </span>
                  {at + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={(event) => move(event, rights.length)}>
            {shown.map((row, i) => (
              <tr key={row.key}>
                <th scope="row">
                  <bdi>{row.student}</bdi> {row.changed && <span className="hint">(file changed)</span>}
                  {row.account && <div className="hint">{accountText(row.account)}</div>}
                </th>
                <td>
                  {row.waiting ? (
                    <span className={styles.needed}>Your choice</span>
                  ) : (
                    <>
                      <b>{row.total}</b> / {rights.length}
                    </>
                  )}
                </td>
                {row.marks.map((mark, at) => (
                  <td key={at}>
                    <Button
                      small
                      data-verdict={mark.verdict}
                      tabIndex={i + at === 0 ? 0 : -1}
                      aria-label={`${row.student}, exercise ${at + 1}: ${VERDICTS[shownAs(mark)].name}`}
                      onClick={() => setOpen({ key: row.key, at })}
                    >
                      {VERDICTS[shownAs(mark)].sign}
                    </Button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Right, of {grouped(counting.length)}</th>
              <td>{counting.length > 0 && `mean ${(sum(rights) / counting.length).toFixed(1)}`}</td>
              {rights.map((count, at) => (
                <td key={at}>{grouped(count)}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      {shown.length === 0 && <p role="status">No student has that in their name or number.</p>}
      {openRow && <AnswerDialog row={openRow} at={open.at} onClose={() => setOpen(undefined)} />}
    </section>
  );
}
