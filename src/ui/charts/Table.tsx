import type { ReactNode } from 'react';
import { toCsv, type Cell } from '../../formats/write/csv.ts';
import { download } from '../browser/download.ts';
import { shownFrom } from '../parts/steps.ts';
import { Subscripted } from '../widgets/Subscripted.tsx';
import { SaveButton } from './SaveButton.tsx';
import styles from './table.module.css';

interface Props {
  title: string;
  note: string;
  head: string[];
  /** The first cell of a row names it. */
  rows: [ReactNode, ...string[]][];
  /** How many columns of numbers a clicker has reached. The others keep their room. */
  shownColumns?: number;
  file: string;
  /** The whole table with its heading, unrounded. */
  csv(): Cell[][];
}

export function Table({ title, note, head, rows, shownColumns, file, csv }: Props): ReactNode {
  return (
    <div className="stack">
      <div className={styles.numberTable} role="region" aria-label={title} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {head.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {cells.map((cell, column) => (
                  <td key={column} style={shownFrom(column + 1, shownColumns)}>
                    <Subscripted text={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row apart">
        <p className="hint">{note}</p>
        <SaveButton format="CSV" subject={title} onSave={() => download(`${file}.csv`, toCsv(csv()), 'text/csv')} />
      </div>
    </div>
  );
}
