import type { CSSProperties, ReactNode } from 'react';
import { toCsv } from '../../formats/write/csv.ts';
import type { Conclusion } from '../../statistics/shared/findingsText.ts';
import { counted } from '../../text/words.ts';
import { download } from '../../ui/browser/download.ts';
import { SaveButton } from '../../ui/charts/SaveButton.tsx';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Tick } from './Finding.tsx';
import { cellsOf, entryText, gridPicture, latexOf, tintOf, type Entry, type Grid } from './grid.ts';
import styles from './discover.module.css';

interface Props {
  grid: Grid;
  /** What an export says under the table. */
  conclusion?: Conclusion;
  /** Whether the cells are too many to show their numbers, and are only shaded. */
  dense?: boolean;
  /** How many rows a clicker has reached. */
  shownRows?: number;
  opened?: string;
  onOpen(cell?: string): void;
}

/** The files say in words whether a guess is right, and the page shows it by a mark. */
function marked(text: string): ReactNode {
  const [, value, word] = /^(.*), (right|wrong)$/.exec(text) ?? [];
  if (!word) return text;
  return (
    <b className={styles.guessed}>
      <Tick right={word === 'right'} />
      {value}
    </b>
  );
}

export function GridTable({ grid, conclusion, dense, shownRows, opened, onOpen }: Props): ReactNode {
  const { title, legend, file, rows } = grid;
  const show = (entry: Entry): ReactNode =>
    typeof entry === 'object' ? (
      <button
        type="button"
        title={`Show ${counted(entry.count, 'tree')}`}
        data-cell={entry.cell}
        aria-pressed={entry.cell === opened}
        style={{ '--tint': `${100 * tintOf(entry)}%` } as CSSProperties}
        onClick={() => onOpen(entry.cell === opened ? undefined : entry.cell)}
      >
        {!dense && entryText(entry)}
      </button>
    ) : (
      marked(entryText(entry))
    );
  return (
    <div>
      <p className={`hint ${styles.legend}`}>{legend}</p>
      <div className={styles.grid} role="group" aria-label={title} tabIndex={0} data-dense={dense || undefined}>
        <table>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i} style={shownFrom(i, shownRows)}>
                {row.map((entry, j) =>
                  i * j === 0 ? (
                    <th key={j} scope={i === 0 ? 'col' : 'row'}>
                      {show(entry)}
                    </th>
                  ) : (
                    <td key={j}>{show(entry)}</td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className={`row wrap ${styles.foot}`}>
        <p className="hint unprinted">Press a cell to see its trees.</p>
        <SaveButton
          format="CSV"
          subject={title}
          onSave={() => download(`${file}.csv`, toCsv(cellsOf(grid)), 'text/csv')}
        />
        <SaveButton format="LaTeX" subject={title} onSave={() => download(`${file}.tex`, latexOf(grid))} />
      </div>
      <Exportable
        title={title}
        file={file}
        draw={(width) => gridPicture(grid, conclusion ? [conclusion.headline, conclusion.detail] : [], width)}
      />
    </div>
  );
}
