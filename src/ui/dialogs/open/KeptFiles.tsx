import { X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { forgetKept, listKept, type KeptEntry } from '../../../store/kept.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { counted } from '../../../text/words.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import styles from './open.module.css';

function sizeText(bytes: number): string {
  if (bytes < 1e3) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${Math.floor(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The size and date, which tell apart two files with the same name. */
function detailsOf({ time, bytes }: KeptEntry): string {
  const day = time && new Date(time).toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  return [bytes !== undefined && sizeText(bytes), day].filter(Boolean).join(' · ');
}

/** The files and large trees that the browser keeps, each to open or to forget. */
export function KeptFiles({ onOpen }: { onOpen(entry: KeptEntry): void }): ReactNode {
  const [entries, setEntries] = useState<KeptEntry[]>([]);
  const summary = useRef<HTMLParagraphElement>(null);
  useEffect(() => void listKept().then(setEntries), []);
  const forget = async (forgotten: KeptEntry[]): Promise<void> => {
    // The button that has the focus is about to go.
    summary.current!.focus();
    await forgetKept(forgotten.map(({ name }) => name));
    setEntries(await listKept());
  };
  return (
    <>
      {entries.length > 0 && (
        <>
          <h3 className={`label ${styles.keptTitle}`}>This browser keeps {counted(entries.length, 'file')}</h3>
          <ul className={styles.keptFiles}>
            {entries.map((entry) => (
              <li key={entry.name} className="row">
                <TextButton onClick={() => onOpen(entry)}>{entry.title}</TextButton>
                <span className="hint">{detailsOf(entry)}</span>
                <Button
                  icon={X}
                  small
                  bare
                  title="Forget"
                  aria-label={`Forget ${entry.title}`}
                  onClick={() => void forget([entry])}
                />
              </li>
            ))}
          </ul>
        </>
      )}
      <p ref={summary} className="hint" tabIndex={-1}>
        Nothing is uploaded. {entries.length > 0 && SAFARI_ERASES}{' '}
        {entries.length > 1 && (
          <TextButton onClick={() => confirm(`Forget all ${entries.length} kept files?`) && void forget(entries)}>
            Forget them all
          </TextButton>
        )}
      </p>
    </>
  );
}
