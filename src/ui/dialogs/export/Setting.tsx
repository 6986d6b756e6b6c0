import type { ComponentProps, ReactNode } from 'react';
import { Check } from '../../widgets/Check.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import styles from './export.module.css';
import { changeSettings, useSettings, type ExportSettings } from './settings.ts';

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
