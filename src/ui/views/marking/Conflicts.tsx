import { useId, type ReactNode } from 'react';
import { grouped } from '../../../core/words.ts';
import { accountText } from '../../../formats/homework/account.ts';
import { COUNT_EACH, timeText, type Conflict } from '../../../formats/homework/gradebook.ts';
import { saveChoice } from '../../../store/marking/database.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { usePages } from './usePages.tsx';
import styles from './marking.module.css';

interface Props {
  /** The homework's key. */
  homework: string;
  conflicts: Conflict[];
}

function List({ homework, conflicts }: Props): ReactNode {
  const id = useId();
  const [shown, pager] = usePages(conflicts, 10);
  const questions = shown.map(({ key, rows, doubt, separable, chosen }, i) => {
    const option = (value: string, label: ReactNode): ReactNode => (
      <label key={value} className="row">
        <input
          type="radio"
          name={id + i}
          checked={chosen === value}
          onChange={() => saveChoice(homework, key, value)}
        />
        <span>{label}</span>
      </label>
    );
    const [{ account, student }] = rows;
    return (
      <fieldset key={key} className={styles.conflict} data-undecided={!chosen}>
        <legend>
          <b>{account ? accountText(account) : student}:</b> {doubt}
        </legend>
        {rows.map(({ key, student, total, marks, time, file }) =>
          option(
            key,
            <>
              <b>{`${total} of ${marks.length}`}</b> as <bdi>{student}</bdi>, saved {timeText(time)}{' '}
              <span className="hint">{file}</span>
            </>,
          ),
        )}
        {separable && option(COUNT_EACH, 'These are different students: count each')}
      </fieldset>
    );
  });
  return [...questions, pager];
}

export function Conflicts({ homework, conflicts }: Props): ReactNode {
  if (conflicts.length === 0) return null;
  const [doubtful, plain] = [conflicts.filter(({ doubt }) => doubt), conflicts.filter(({ doubt }) => !doubt)];
  return (
    <section className="card stack">
      <h2>Which hand-in counts?</h2>
      {doubtful.length > 0 && (
        <p>
          {doubtful.every(({ chosen }) => chosen)
            ? 'Every choice is made. You can still change them.'
            : 'Until you choose, these students get no mark in what you save.'}
        </p>
      )}
      <List homework={homework} conflicts={doubtful} />
      {plain.length > 0 && (
        <Fold title={`Handed in again and did no worse, so the latest counts (${grouped(plain.length)})`}>
          <List homework={homework} conflicts={plain} />
        </Fold>
      )}
    </section>
  );
}
