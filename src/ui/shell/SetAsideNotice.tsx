import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useDialog } from '../../store/dialog.ts';
import { useSetAside } from '../../store/setAside.ts';
import { SetAsideList } from '../dialogs/open/SetAsideList.tsx';
import { Button } from '../widgets/Button.tsx';
import styles from './shell.module.css';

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
    <aside className={`card row unprinted ${styles.setAsideNotice}`} aria-label="Set aside" aria-live="polite">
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
