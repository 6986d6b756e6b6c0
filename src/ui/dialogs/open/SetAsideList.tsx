import { X } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { fileStem, quoted } from '../../../core/words.ts';
import { writeStoredRecord } from '../../../formats/write/storedRecord.ts';
import { useDialog } from '../../../store/dialog.ts';
import { refuse } from '../../../store/notice.ts';
import { deleteSetAside, useSetAside, type SetAside } from '../../../store/setAside.ts';
import { download } from '../../browser/download.ts';
import { Button } from '../../widgets/Button.tsx';
import shellStyles from '../../shell/shell.module.css';
import styles from './setAside.module.css';

async function save({ title, read }: SetAside): Promise<void> {
  try {
    const { extension, content } = await writeStoredRecord(await read());
    download(`${fileStem(title)}-set-aside.${extension}`, content);
  } catch {
    refuse(`The browser could not hand over ${quoted(title)}, so nothing was saved. It stays set aside.`);
  }
}

/** The stored records that this release cannot read, each to save or to delete. */
export function SetAsideList(): ReactNode {
  const records = Object.entries(useSetAside());
  const heading = useRef<HTMLHeadingElement>(null);
  const remove = (place: string, { title }: SetAside): void => {
    if (!confirm(`Delete what was set aside of ${quoted(title)} for good? Whatever the app can read stays.`)) return;
    // The button that has the focus is about to go.
    heading.current!.focus();
    deleteSetAside(place).catch(() => refuse(`The browser did not let ${quoted(title)} be deleted.`));
  };
  if (records.length === 0) return null;
  return (
    <div className={`stack ${styles.setAside}`}>
      <h2 ref={heading} tabIndex={-1}>
        Some stored work could not be read
      </h2>
      <p className="hint">It is set aside whole in this browser, and stays until you delete it.</p>
      <ul>
        {records.map(([place, record]) => (
          <li key={place} className="row">
            <p>
              {record.title} <span className="hint">{record.newer ? 'from a newer release' : 'damaged'}</span>
            </p>
            <Button small aria-label={`Save ${record.title}`} onClick={() => void save(record)}>
              Save
            </Button>
            <Button small aria-label={`Delete ${record.title}`} onClick={() => remove(place, record)}>
              Delete
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}

/**
 * Says that some stored work could not be read. Unlike an ordinary notice, it is not replaced by the next notice. It is
 * hidden while `held` is set, and while the Open dialog shows the same list.
 */
export default function SetAsideNotice({ held }: { held: boolean }): ReactNode {
  const places = Object.keys(useSetAside());
  const [dismissed, setDismissed] = useState<string[]>([]);
  const inOpen = useDialog(({ dialog }) => dialog?.name === 'open');
  if (held || inOpen || places.every((place) => dismissed.includes(place))) return null;
  return (
    <aside className={`card row unprinted ${shellStyles.setAsideNotice}`} aria-label="Set aside" aria-live="polite">
      <SetAsideList />
      <Button
        icon={X}
        small
        bare
        aria-label="Not now"
        title="Not now. Open lists it too."
        onClick={() => setDismissed(places)}
      />
    </aside>
  );
}
