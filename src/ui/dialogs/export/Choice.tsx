import type { ReactNode } from 'react';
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
