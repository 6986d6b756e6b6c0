import type { ReactNode } from 'react';
import { leavesInSight, type Sight } from '../../../core/indexed/sight.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { leaves } from '../../../text/words.ts';
import { Check } from '../../widgets/Check.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { choose, useSettings, type ExportSettings } from './settings.ts';

interface Props<Name extends keyof ExportSettings> {
  label: string;
  name: Name;
  choices: readonly (readonly [ExportSettings[Name], string])[];
}

/** A titled switch for one of the settings. */
export function Choice<Name extends keyof ExportSettings>({ label, name, choices }: Props<Name>): ReactNode {
  const value = useSettings((settings) => settings[name]);
  return (
    <div className="export-choice">
      <span className="label" aria-hidden>
        {label}
      </span>
      <Segmented label={label} value={value} choices={choices} onChange={(next) => choose({ [name]: next })} />
    </div>
  );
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

export function PartChoice({ indexed, sight }: { indexed: IndexedTree; sight: Sight }): ReactNode {
  const parts = [
    [false, 'Whole tree'],
    [true, `${leaves(leavesInSight(indexed, sight))} in view`],
  ] as const;
  return <Choice label="Part" name="inSight" choices={parts} />;
}
