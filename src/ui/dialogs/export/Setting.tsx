import { range } from 'd3-array';
import type { ComponentProps, ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isWhole, leavesInSight, WHOLE, type Sight } from '../../../core/indexed/sight.ts';
import { leaves } from '../../../text/words.ts';
import { Check } from '../../widgets/Check.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { Select, type SelectProps } from '../../widgets/Select.tsx';
import styles from './export.module.css';
import { changeSettings, useSettings, type ExportSettings } from './settings.ts';

interface Props<Name extends keyof ExportSettings> {
  label: string;
  name: Name;
  choices: readonly (readonly [ExportSettings[Name], string])[];
}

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

export function TitledSelect({ label, ...select }: SelectProps<number> & { label: string }): ReactNode {
  return (
    <label className={styles.choice}>
      <span className="label">{label}</span>
      <Select style={{ width: '100%' }} {...select} />
    </label>
  );
}

/** Picks the page to show and save, counted from 0, where a picture takes several pages. */
export function PageChoice(props: { page: number; pages: number; onChange(page: number): void }): ReactNode {
  const { page, pages, onChange } = props;
  if (pages === 1) return null;
  const nameOf = (i: number): string => `${i + 1} of ${pages}`;
  return <TitledSelect label="Page to save" value={page} values={range(pages)} nameOf={nameOf} onChange={onChange} />;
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

/** Chooses between the whole tree, the clade and the zoomed view, if they differ. Only pictures can export a view. */
export function PartSetting({ indexed, sight }: { indexed: IndexedTree; sight: Sight }): ReactNode {
  const { clade, viewport = WHOLE } = sight;
  const parts: [ExportSettings['part'], string][] = [['tree', 'Whole tree']];
  if (clade) parts.push(['clade', 'This clade']);
  if (!isWhole(viewport)) parts.push(['view', `${leaves(leavesInSight(indexed, sight))} in view`]);
  return parts.length > 1 && <Setting label="Part" name="part" choices={parts} />;
}

const BACKGROUNDS = [
  [false, 'White'],
  [true, 'Transparent'],
] as const;
const RESOLUTIONS = [150, 300, 600].map((dpi) => [dpi, `${dpi} dpi`] as const);

export function BackgroundSetting(): ReactNode {
  return <Setting label="Background" name="transparent" choices={BACKGROUNDS} />;
}

export function ResolutionSetting(): ReactNode {
  return <Setting label="Resolution" name="dpi" choices={RESOLUTIONS} />;
}
