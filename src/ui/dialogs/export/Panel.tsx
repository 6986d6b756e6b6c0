import { Copy, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { copy } from '../../browser/copy.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { Busy } from '../../widgets/Busy.tsx';
import { RefusedFieldsContext } from '../../widgets/CommitField.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import type { Saving } from './useSave.ts';
import styles from './export.module.css';

interface Props {
  preview: ReactNode;
  /** What the file will be, in a few words. */
  facts?: string;
  saving: Saving;
  /** What Copy copies, and what to call it. The text is unset while it is on its way. */
  copied?: { name: string; text?: string };
  /** The format's choices and hints. */
  children: ReactNode;
}

function sizeText({ size }: Blob): string {
  return size < 999_500 ? `${Math.max(1, Math.round(size / 1e3))}\u00a0kB` : `${(size / 1e6).toFixed(1)}\u00a0MB`;
}

export function Caution({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.caution}>{children}</p>;
}

/** The layout that every format shares. */
export function Panel({ preview, facts, saving, copied, children }: Props): ReactNode {
  const { state, progress, refusal, result: saved, save, cancel } = saving;
  const busy = state === 'running';
  // While a field holds refused text, the file would not be the one that was asked for.
  const [refusedFields, setRefusedFields] = useState(0);
  const refused = refusedFields > 0;
  const download = { label: 'Download', disabled: refused || busy || !save, run: () => save!() };
  const copying = copied && {
    label: 'Copy',
    disabled: refused || copied.text === undefined,
    run: () => copy(copied.text!, copied.name),
  };
  return (
    <>
      <div className={styles.preview}>{preview}</div>
      <div className={`stack ${styles.choices}`}>
        <RefusedFieldsContext value={setRefusedFields}>{children}</RefusedFieldsContext>
        {refusal && <Refusal>{refusal}</Refusal>}
      </div>
      <div className={`row ${styles.actions}`}>
        {busy ? (
          <Busy label="Making the file" progress={progress} onCancel={cancel} />
        ) : (
          <p className="hint" role="status">
            {[facts, saved && `saved, ${sizeText(saved)}`].filter(Boolean).join(' · ')}
          </p>
        )}
        {copying && <CommandButton command={copying} icon={Copy} labelled />}
        <CommandButton command={download} icon={Download} primary labelled />
      </div>
    </>
  );
}
