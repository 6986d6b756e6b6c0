import { X } from 'lucide-react';
import { useEffect, useId, useRef, type CSSProperties, type ReactNode } from 'react';
import { create } from 'zustand';
import { closeDialog } from '../../store/dialog.ts';
import { Button } from './Button.tsx';
import styles from './Dialog.module.css';

interface Props {
  title: string;
  width?: number;
  /** Whether it is printed in place of the page. Otherwise the page is printed without it. */
  printed?: boolean;
  /** Only a dialog that `openDialog` did not open needs this. */
  onClose?(): void;
  children: ReactNode;
}

/** The dialogs that are open, with the topmost last. */
export const useModals = create<HTMLDialogElement[]>(() => []);

/** A modal dialog that is open for as long as it is mounted. */
export function Dialog({ title, width = 560, printed, onClose = closeDialog, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const dialog = ref.current!;
    if (!dialog.open) dialog.showModal();
    useModals.setState((modals) => [...modals, dialog], true);
    return () => {
      useModals.setState((modals) => modals.filter((other) => other !== dialog), true);
      opener?.focus();
    };
  }, []);
  return (
    <dialog
      ref={ref}
      className={`card ${styles.dialog} ${printed ? styles.printed : 'unprinted'}`}
      style={{ '--width': `${width}px` } as CSSProperties}
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <div className="row">
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} bare aria-label="Close" onClick={() => ref.current!.close()} />
      </div>
      {children}
    </dialog>
  );
}
