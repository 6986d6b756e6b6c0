import { useId, useState, type ReactNode } from 'react';
import { DEFAULT_TOLERANCE } from '../../../../formats/read/file.ts';
import { reopen } from '../../../../store/open.ts';
import type { OpenedFile } from '../../../../store/stage/state.ts';
import { counted } from '../../../../text/words.ts';
import { NotchSlider } from '../../../widgets/NotchSlider.tsx';
import styles from './file.module.css';

const TOLERANCES = [
  0, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2,
];

function toleranceName(tolerance: number): string {
  if (tolerance === 0) return 'none';
  return `${tolerance < 1e-4 ? tolerance.toExponential() : `${Number((tolerance * 100).toPrecision(3))}%`} of the height`;
}

/** Sets how close in time two splits must be to share a level. */
export function Tolerance({ file, levels }: { file: OpenedFile; levels: number }): ReactNode {
  const id = useId();
  // The slider leads, as a large file takes a moment to follow it.
  const [wanted, setWanted] = useState<number>();
  const tolerance = wanted ?? file.tolerance;
  const move = async (to: number): Promise<void> => {
    setWanted(to);
    await reopen({ tolerance: to }, { origin: { gesture: 'tolerance' } });
    setWanted((latest) => (latest === to ? undefined : latest));
  };
  return (
    <div className={styles.tolerance}>
      <label htmlFor={id} title="Splits this close in time share a level">
        Tie tolerance
      </label>
      <output htmlFor={id}>{counted(levels, 'level')}</output>
      <NotchSlider
        id={id}
        aria-valuetext={toleranceName(tolerance)}
        notches={TOLERANCES}
        value={tolerance}
        onChange={move}
      />
      <p className="hint">
        {tolerance <= DEFAULT_TOLERANCE
          ? 'Only splits at the same time share a level.'
          : `Times within ${toleranceName(tolerance)} share a level.`}
      </p>
    </div>
  );
}
