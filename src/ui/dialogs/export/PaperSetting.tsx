import { useEffect, useState, type ReactNode } from 'react';
import { InputError } from '../../../core/inputError.ts';
import { PAPER_LIMITS, PAPERS, type Paper } from '../../../drawing/paper.ts';
import { quoted } from '../../../text/words.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { Check } from '../../widgets/Check.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import foldStyles from '../../widgets/Fold.module.css';
import styles from './export.module.css';
import { TitledSwitch } from './Setting.tsx';

const PRESETS: [Paper | undefined, string][] = [
  [PAPERS.slide, 'Slide'],
  [PAPERS.column, 'Column'],
  [PAPERS.page, 'Page'],
];
const FIELDS = [
  ['width', 'Width', 'cm'],
  ['type', 'Type size', 'pt'],
] as const;

function readLength(text: string, [least, most]: number[], unit: string): number {
  const value = Number(text.replace(unit, '').replace(/,(?=\d\d?\s*$)/, '.'));
  if (!(value >= least && value <= most))
    throw new InputError(`Give a number from ${least} to ${most} ${unit}, not ${quoted(text)}.`);
  return value;
}

interface Props {
  paper: Paper;
  onChange(paper: Paper): void;
  /** Called with whether any field holds invalid text. */
  onRefused?(refused: boolean): void;
  /** More controls for the collapsed section. */
  children?: ReactNode;
}

/** Three preset paper sizes, with the other settings in a collapsed section. */
export function PaperSetting({ paper, onChange, onRefused, children }: Props): ReactNode {
  const refusals = { width: useState(false), type: useState(false) };
  const refused = refusals.width[0] || refusals.type[0];
  useEffect(() => {
    onRefused?.(refused);
    return () => onRefused?.(false);
  }, [refused, onRefused]);
  const [preset] = PRESETS.find(([own]) => own!.width === paper.width && own!.height === paper.height) ?? [];
  return (
    <>
      <TitledSwitch
        label="Made for"
        value={preset}
        choices={PRESETS}
        onChange={(next) => onChange({ ...next!, blackAndWhite: paper.blackAndWhite })}
      />
      <details className={foldStyles.fold} onToggle={({ currentTarget }) => bringIntoSight(currentTarget)}>
        <summary>More choices</summary>
        <div className="stack">
          {FIELDS.map(([name, label, unit]) => (
            <label key={name} className={`row wrap ${styles.length}`}>
              <span className="label">
                {label} ({unit})
              </span>
              <CommitField
                aria-label={`${label} (${unit})`}
                onRefused={refusals[name][1]}
                inputMode="decimal"
                value={String(paper[name])}
                onCommit={(text) => {
                  const value = readLength(text, PAPER_LIMITS[name], unit);
                  if (value !== paper[name]) onChange({ ...paper, height: undefined, [name]: value });
                }}
              />
            </label>
          ))}
          <Check checked={paper.blackAndWhite} onChange={(blackAndWhite) => onChange({ ...paper, blackAndWhite })}>
            Black and white
          </Check>
          {children}
        </div>
      </details>
    </>
  );
}
