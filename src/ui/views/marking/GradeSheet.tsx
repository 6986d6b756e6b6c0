import { useMemo, type ReactNode } from 'react';
import { counted, grouped, quoted } from '../../../core/words.ts';
import { accountText } from '../../../formats/homework/account.ts';
import type { GradebookRow } from '../../../formats/homework/gradebook.ts';
import { COLUMN_CHOICE, lineChoiceKey, sheetGradesOf } from '../../../formats/homework/matching.ts';
import type { SheetFile } from '../../../formats/homework/pile.ts';
import { withCells } from '../../../formats/homework/sheet.ts';
import { sheetWasSaved } from '../../../store/marking/actions.ts';
import { saveChoice } from '../../../store/marking/database.ts';
import type { Pile } from '../../../store/marking/state.ts';
import { download } from '../../browser/download.ts';
import { Button } from '../../widgets/Button.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { usePages } from './usePages.tsx';
import styles from './marking.module.css';

/** Previews the filled-in grade sheet, and asks the lecturer for any column or student that is not matched. */
export function GradeSheet({ file, sheet, pile, rows }: SheetFile & { pile: Pile; rows: GradebookRow[] }): ReactNode {
  const { column, matches, grades } = useMemo(
    () => sheetGradesOf(sheet, pile.homework?.title ?? '', rows, pile.choices),
    [sheet, pile, rows],
  );
  const { system, lines, columns } = sheet;
  const [doubtful, doubtPager] = usePages(
    matches.filter(({ doubt }) => doubt),
    10,
  );
  const [preview, previewPager] = usePages(lines, 20);
  const taken = new Map(matches.map(({ line, row }) => [line, row]));
  const old = (cells: string[]): string => (column ? cells[column.at].trim() : '');
  const replaced = [...grades].filter(([{ cells }, grade]) => old(cells) && old(cells) !== grade).length;
  const [unmatched, waiting] = [matches.filter(({ line }) => !line).length, rows.length - matches.length];
  const save = (): void => {
    const name = file.replace(/^.*[/\\]|\.\w+$/g, '');
    download(`${name}-marked.csv`, withCells(sheet, column!, grades), 'text/csv');
    sheetWasSaved();
  };
  return (
    <section className="card stack">
      <h2>Grade sheet for {system}</h2>
      <p className="hint">
        {file} lists {counted(lines.length, 'student')}. {!pile.homework && 'Now add their hand-ins.'}
      </p>
      {pile.homework && (columns.length > 1 || !column) && (
        <label className="row wrap">
          <span className={column ? 'label' : styles.needed}>Which column gets the marks?</span>
          <select
            className="field"
            value={column?.heading ?? ''}
            onChange={({ target }) => saveChoice(pile.key, COLUMN_CHOICE, target.value)}
          >
            {!column && <option value="">Choose a column</option>}
            {columns.map(({ at, heading }) => (
              <option key={at}>{heading}</option>
            ))}
          </select>
        </label>
      )}
      {pile.homework && column && (
        <>
          <p role="status">
            The saved sheet gets <b>{counted(grades.size, 'mark')}</b> in the column {quoted(column.heading)}, scaled to{' '}
            {column.maximum}.{' '}
            {grades.size < lines.length && `It leaves ${counted(lines.length - grades.size, 'student')} as they are. `}
            <b className={styles.needed}>
              {replaced > 0 && `It replaces ${counted(replaced, 'grade')} that the sheet already has. `}
              {waiting > 0 && `${counted(waiting, 'hand-in waits', 'hand-ins wait')} for your choice above. `}
              {unmatched > 0 && `${counted(unmatched, 'student')} could not be matched, and will be left out.`}
            </b>
          </p>
          {doubtful.map(({ row, line, doubt }) => (
            <label key={row.key} className={`row wrap ${styles.conflict}`} data-undecided={!line}>
              <span>
                <b>{row.student}</b>, {row.total} of {row.marks.length}, from{' '}
                {row.account ? accountText(row.account) : row.file}. {doubt}
              </span>
              <select
                className="field"
                value={line?.id ?? ''}
                onChange={({ target }) => saveChoice(pile.key, lineChoiceKey(row), target.value)}
              >
                <option value="">Not matched: choose their line</option>
                {lines
                  .filter((other) => other === line || !taken.has(other))
                  .map(({ id, name, start }) => (
                    <option key={start} value={id}>
                      {system === 'Canvas' ? `${name} (${id})` : name}
                    </option>
                  ))}
              </select>
            </label>
          ))}
          {doubtPager}
          <Fold title={`See what each student gets (${grouped(lines.length)})`}>
            <ul>
              {preview.map((line) => (
                <li key={line.start}>
                  <bdi>{line.name}</bdi>:{' '}
                  <b>{grades.get(line) ?? (old(line.cells) ? `keeps ${old(line.cells)}` : 'stays blank')}</b>
                  {grades.has(line) && `, for the hand-in by ${quoted(taken.get(line)!.student)}`}
                  {grades.has(line) && old(line.cells) && `, in place of ${old(line.cells)}`}
                </li>
              ))}
            </ul>
            {previewPager}
          </Fold>
        </>
      )}
      {pile.homework && (
        <div className="row wrap">
          <Button primary disabled={!column} onClick={save}>
            Save the grade sheet
          </Button>
          <span className="hint">Only the marks change. Upload the saved file to {system}.</span>
        </div>
      )}
    </section>
  );
}
