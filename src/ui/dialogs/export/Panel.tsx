// What the panel of every format has: a preview, and a file that is made on demand.
import { Copy, Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Turn } from '../../../core/report.ts';
import type { Size } from '../../../drawing/marks.ts';
import type { TaskState } from '../../../store/task.ts';
import { HEAD_LENGTH } from '../../../worker/exportText.ts';
import { copy } from '../../browser/copy.ts';
import { download } from '../../browser/download.ts';
import { CommandButton } from '../../commands.tsx';
import { useTask } from '../../hooks/useJob.tsx';
import { useSize } from '../../hooks/useSize.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { RefusedFieldsContext } from '../../widgets/TextField.tsx';
import styles from './export.module.css';

/** A file that is made on demand. Memoise this object, as a new object cancels the work on the previous one. */
export interface Output {
  name: string;
  make(turn: Turn): Blob | Promise<Blob>;
}

/** The state of saving a file. Its result is the saved file. */
interface Saving extends Partial<TaskState<Blob>> {
  /** Unset while there is no file to make. */
  save?(): void;
  cancel(): void;
}

export function useSave(output: Output | undefined): Saving {
  const [task, state] = useTask<Blob>(output);
  const save = async (): Promise<void> => {
    const file = await task.run((turn) => state?.result ?? output!.make(turn), output);
    if (file) download(output!.name, file);
  };
  return { ...state, save: output && save, cancel: task.cancel };
}

/** A wider or taller picture scrolls, as it would shrink to a thin strip. */
const [WIDEST_ASPECT, TALLEST_ASPECT] = [3.5, 1.3];

export function PicturePreview({ image, still, title }: { image: Blob; still: Size; title: string }): ReactNode {
  const [src, setSrc] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(image);
    setSrc(url);
    // The image may still be loading it.
    return () => void setTimeout(() => URL.revokeObjectURL(url), 5_000);
  }, [image]);
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const { width, height } = still;
  const [wide, tall] = [width > height * WIDEST_ASPECT, height > width * TALLEST_ASPECT];
  // The margin leaves room for a scroll bar.
  const scale = box && Math.min(1, tall ? 1 : (box.height - 16) / height, wide ? 1 : (box.width - 16) / width);
  return (
    <div
      ref={ref}
      className={styles.picture}
      role="group"
      aria-label="Preview"
      style={{ aspectRatio: Math.min(width / height, WIDEST_ASPECT) }}
      tabIndex={wide || tall ? 0 : undefined}
    >
      {scale && src && <img src={src} alt={title} width={width * scale} height={height * scale} />}
    </div>
  );
}

export function TextPreview({ text, lines, more }: { text: string; lines?: boolean; more?: boolean }): ReactNode {
  return (
    <pre className={styles.text} data-lines={lines} role="group" aria-label="Preview" tabIndex={0}>
      {text.slice(0, HEAD_LENGTH)}
      {(more || text.length > HEAD_LENGTH) && '…'}
    </pre>
  );
}

/** Replaces the preview when a format cannot be used, with the reason and any button for an alternative. */
export function Unavailable({ why, children }: { why: string; children?: ReactNode }): ReactNode {
  return (
    <div className={styles.message}>
      <p role="alert">{why}</p>
      {children}
    </div>
  );
}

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
