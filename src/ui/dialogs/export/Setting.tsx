// The controls for the settings of an export.
import type { ComponentProps, ReactNode } from 'react';
import { InputError } from '../../../core/inputError.ts';
import { quoted } from '../../../core/words.ts';
import { PAPER_LIMITS, PAPERS, type Paper } from '../../../drawing/paper.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { Check } from '../../widgets/Check.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { CommitField } from '../../widgets/TextField.tsx';
import { changeSettings, useSettings, type ExportSettings } from './settings.ts';
import foldStyles from '../../widgets/Fold.module.css';
import styles from './export.module.css';

export function TitledSwitch<Value>(props: ComponentProps<typeof Segmented<Value>>): ReactNode {
  return (
    <div className={styles.choice}>
      <span className="label" aria-hidden>
        {props.label}
      </span>
      <Segmented {...props} />
    </div>
  );
}

interface Props<Name extends keyof ExportSettings> {
  label: string;
  name: Name;
  choices: readonly (readonly [ExportSettings[Name], string])[];
}

/** A titled switch for one of the settings. */
export function Setting<Name extends keyof ExportSettings>({ label, name, choices }: Props<Name>): ReactNode {
  const value = useSettings((settings) => settings[name]);
  return (
    <TitledSwitch label={label} value={value} choices={choices} onChange={(next) => changeSettings({ [name]: next })} />
  );
}

type Flag = {
  [Name in keyof ExportSettings]: ExportSettings[Name] extends boolean ? Name : never;
}[keyof ExportSettings];

/** A box to tick for one of the settings. */
export function SettingCheck({ name, children }: { name: Flag; children: ReactNode }): ReactNode {
  const checked = useSettings((settings) => settings[name]);
  return (
    <Check checked={checked} onChange={(next) => changeSettings({ [name]: next })}>
      {children}
    </Check>
  );
}

const PRESETS: [Paper | undefined, string][] = [
  [PAPERS.slide, 'Slide'],
  [PAPERS.column, 'Column'],
  [PAPERS.page, 'Page'],
];
const FIELDS = [
  ['width', 'Width', 'cm'],
  ['type', 'Type size', 'pt'],
] as const;
const BACKGROUNDS = [
  [false, 'White'],
  [true, 'Transparent'],
] as const;

function readLength(text: string, [least, most]: number[], unit: string): number {
  const value = Number(text.replace(unit, '').replace(/,(?=\d\d?\s*$)/, '.'));
  if (!(value >= least && value <= most))
    throw new InputError(`Give a number from ${least} to ${most} ${unit}, not ${quoted(text)}.`);
  return value;
}

/** Three preset paper sizes, with the other settings in a collapsed section, where `children` go too. */
export function PaperSetting({ paper, children }: { paper: Paper; children?: ReactNode }): ReactNode {
  const chosen = useSettings((settings) => settings.paper);
  const { blackAndWhite } = chosen;
  const resize = (size?: Paper): void => changeSettings({ paper: { ...size!, blackAndWhite }, fitted: false });
  const [preset] = PRESETS.find(([own]) => own!.width === paper.width && own!.height === paper.height) ?? [];
  return (
    <>
      <TitledSwitch label="Made for" value={preset} choices={PRESETS} onChange={resize} />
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
                inputMode="decimal"
                value={String(paper[name])}
                onCommit={(text) => {
                  const value = readLength(text, PAPER_LIMITS[name], unit);
                  if (value !== paper[name]) resize({ ...paper, height: undefined, [name]: value });
                }}
              />
            </label>
          ))}
          <Check checked={blackAndWhite} onChange={(on) => changeSettings({ paper: { ...chosen, blackAndWhite: on } })}>
            Black and white
          </Check>
          {children}
          <Setting label="Background" name="transparent" choices={BACKGROUNDS} />
        </div>
      </details>
    </>
  );
}
