import type { ReactNode } from 'react';
import { SPEEDS } from '../../../formats/links/options.ts';
import { explore, useExplore } from '../../../store/explore.ts';
import { setOptions } from '../../../store/stage/state.ts';
import { useShortcuts } from '../../commands/commands.ts';
import { asButton } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Select.tsx';
import styles from './explore.module.css';

export function Speed(): ReactNode {
  const speed = useExplore((state) => state.options.speed);
  // A link may ask for a speed between the usual ones.
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  const shift = (by: number) => (): void => setOptions(explore, { speed: speeds[speeds.indexOf(speed) + by] ?? speed });
  useShortcuts([
    { label: 'Slower', keys: ['['], run: shift(-1) },
    { label: 'Faster', keys: [']'], run: shift(1) },
  ]);
  return (
    <Select
      className={asButton({ className: styles.speed }).className}
      aria-label="Speed"
      title="Speed ([ and ])"
      value={speed}
      values={speeds}
      nameOf={(choice) => `${choice}×`}
      onChange={(speed) => setOptions(explore, { speed })}
    />
  );
}
