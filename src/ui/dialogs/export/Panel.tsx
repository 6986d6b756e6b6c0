import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { Busy } from '../../widgets/Busy.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import type { Saving } from './useSave.ts';
import styles from './export.module.css';

interface Props {
  preview: ReactNode;
  /** What the file will be, in a few words. */
  facts?: string;
  saving: Saving;
  onCopy?(): void;
  /** Whether the text to copy is still on its way. */
  copyWaits?: boolean;
  /** The format's choices and hints. */
  children: ReactNode;
}

function sizeText({ size }: Blob): string {
  return size < 999_500 ? `${Math.max(1, Math.round(size / 1e3))}\u00a0kB` : `${(size / 1e6).toFixed(1)}\u00a0MB`;
}

export function Cautions({ texts }: { texts: string[] }): ReactNode {
  return texts.map((text) => (
    <p key={text} className={styles.caution}>
      {text}
    </p>
  ));
}

/** The layout that every format shares. */
export function Panel({ preview, facts, saving, onCopy, copyWaits, children }: Props): ReactNode {
  const { state, progress, refusal, result: saved, save, cancel } = saving;
  const busy = state === 'running';
  return (
    <>
      <div className={styles.preview}>{preview}</div>
      <div className={`stack ${styles.choices}`}>
        {children}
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
        {onCopy && (
          <CommandButton command={{ label: 'Copy', disabled: copyWaits, run: onCopy }} icon={Copy}>
            Copy
          </CommandButton>
        )}
        <CommandButton
          command={{ label: 'Download', disabled: busy || !save, run: () => save!() }}
          icon={Download}
          primary
        >
          Download
        </CommandButton>
      </div>
    </>
  );
}
