import { type ComponentProps, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isWhole, leavesInSight, WHOLE, type Sight } from '../../../core/indexed/sight.ts';
import { leaves } from '../../../text/words.ts';
import { Check } from '../../widgets/Check.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { choose, useSettings, type ExportSettings } from './settings.ts';
import styles from './export.module.css';

interface Props<Name extends keyof ExportSettings> {
  label: string;
  name: Name;
  choices: readonly (readonly [ExportSettings[Name], string])[];
}

export function Titled<Value>(props: ComponentProps<typeof Segmented<Value>>): ReactNode {
  return (
    <div className={styles.choice}>
      <span className="label" aria-hidden>
        {props.label}
      </span>
      <Segmented {...props} />
    </div>
  );
}

/** A titled switch for one of the settings. */
export function Setting<Name extends keyof ExportSettings>({ label, name, choices }: Props<Name>): ReactNode {
  const value = useSettings((settings) => settings[name]);
  return <Titled label={label} value={value} choices={choices} onChange={(next) => choose({ [name]: next })} />;
}

type Flag = {
  [Name in keyof ExportSettings]: ExportSettings[Name] extends boolean ? Name : never;
}[keyof ExportSettings];

/** A box to tick for one of the settings. */
export function Tick({ name, children }: { name: Flag; children: ReactNode }): ReactNode {
  const checked = useSettings((settings) => settings[name]);
  return (
    <Check checked={checked} onChange={(next) => choose({ [name]: next })}>
      {children}
    </Check>
  );
}

/** Offers the parts that differ. Text cannot hold a mere stretch of leaves, so only a picture has `view`. */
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
