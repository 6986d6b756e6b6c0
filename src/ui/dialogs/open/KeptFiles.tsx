import { X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { InputError } from '../../../core/inputError.ts';
import { writeLink } from '../../../formats/links/link.ts';
import { explore } from '../../../store/explore.ts';
import { fetchKept, forgetKept, listKept, type KeptEntry } from '../../../store/kept.ts';
import { FIRST_TREE, readText } from '../../../store/open.ts';
import { go } from '../../../store/route.ts';
import { showWhenReady, waitFor } from '../../../store/stage/showTree.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { counted, leaves } from '../../../text/words.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import styles from './open.module.css';

function titleOf(entry: KeptEntry): string {
  return 'fileName' in entry ? entry.fileName : `A tree of ${leaves(entry.leaves)}`;
}

function sizeText(bytes: number): string {
  if (bytes < 1e3) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${Math.floor(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The size and date, which tell apart two files with the same name. */
function detailsOf(entry: KeptEntry): string {
  const day = entry.time && new Date(entry.time).toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  return ['bytes' in entry && sizeText(entry.bytes), day].filter(Boolean).join(' · ');
}

/** The files and large trees that the browser keeps, each to open or to forget. */
export function KeptFiles({ onOpened, onError }: { onOpened(): void; onError(error: unknown): void }): ReactNode {
  const [entries, setEntries] = useState<KeptEntry[]>([]);
  const summary = useRef<HTMLParagraphElement>(null);
  useEffect(() => void listKept().then(setEntries), []);
  const forget = async (forgotten: KeptEntry[]): Promise<void> => {
    // The button that has the focus is about to go.
    summary.current!.focus();
    await forgetKept(forgotten.map(({ name }) => name));
    setEntries(await listKept());
  };
  const open = async (entry: KeptEntry): Promise<void> => {
    if ('leaves' in entry) return go(writeLink('explore', { kept: entry.name }));
    onError(undefined);
    const opened = await showWhenReady(
      explore,
      async () => {
        const record = await waitFor(explore, fetchKept(entry.name), { label: 'Opening' });
        if (record && 'text' in record) return readText(record.text, FIRST_TREE, entry.name);
        throw new InputError(`This browser no longer keeps ${entry.fileName}. Choose the file again.`);
      },
      { onError },
    );
    if (opened) onOpened();
  };
  return (
    <>
      {entries.length > 0 && (
        <>
          <h3 className={`label ${styles.keptTitle}`}>This browser keeps {counted(entries.length, 'file')}</h3>
          <ul className={styles.keptFiles}>
            {entries.map((entry) => (
              <li key={entry.name} className="row">
                <TextButton onClick={() => void open(entry)}>{titleOf(entry)}</TextButton>
                <span className="hint">{detailsOf(entry)}</span>
                <Button
                  icon={X}
                  small
                  bare
                  title="Forget"
                  aria-label={`Forget ${titleOf(entry)}`}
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
