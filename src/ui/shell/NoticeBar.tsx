import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { dismiss, useNotice } from '../../store/notice.ts';
import { Button, TextButton } from '../widgets/Button.tsx';
import { useModals } from '../widgets/Dialog.tsx';
import styles from './shell.module.css';

const MS_A_CHARACTER = 80;
/** How often an expired note checks whether it is still hovered or focused. */
const LOOK_AGAIN_MS = 1000;

export function NoticeBar(): ReactNode {
  const notice = useNotice((state) => state.notice);
  // Everything outside a modal dialog is inert, so the notice goes inside the topmost one.
  const modal = useModals((modals) => modals.at(-1));
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!notice) return;
    const bar = ref.current!;
    // As a popover it cannot be clipped by the dialog. A browser without popovers just fixes it in place.
    if (modal) bar.showPopover?.();
    const expire = (): void => {
      if (bar.matches(':hover, :focus-within')) timer = setTimeout(expire, LOOK_AGAIN_MS);
      else dismiss();
    };
    let timer = notice.kind === 'note' ? setTimeout(expire, 2000 + notice.text.length * MS_A_CHARACTER) : undefined;
    return () => {
      clearTimeout(timer);
      if (modal && bar.isConnected) bar.hidePopover?.();
    };
  }, [notice, modal]);
  const messages = (
    <aside aria-label="Messages" aria-live="polite">
      {notice && (
        <div ref={ref} popover={modal && 'manual'} className={`row unprinted ${styles.notice}`} data-kind={notice.kind}>
          <p role={notice.kind === 'refusal' ? 'alert' : undefined}>
            {notice.text}{' '}
            {notice.actions.map(({ label, run }) => (
              <TextButton key={label} onClick={run}>
                {label}
              </TextButton>
            ))}
            {notice.selectable !== undefined && (
              <textarea
                className="field"
                aria-label="Text to copy"
                rows={3}
                readOnly
                value={notice.selectable}
                onFocus={({ target }) => target.select()}
              />
            )}
          </p>
          <Button icon={X} small bare aria-label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </aside>
  );
  return modal ? createPortal(messages, modal) : messages;
}
