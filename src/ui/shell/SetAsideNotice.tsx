import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useDialog } from '../../store/dialog.ts';
import { useSetAside } from '../../store/setAside.ts';
import { SetAsideList } from '../dialogs/open/SetAsideList.tsx';
import { Button } from '../widgets/Button.tsx';
import styles from './shell.module.css';

/**
 * Says that stored work was set aside. It is no ordinary notice, which the next one would replace. It waits while it is
 * `held`, and while Open shows the same list.
 */
export default function SetAsideNotice({ held }: { held: boolean }): ReactNode {
  const places = Object.keys(useSetAside());
  const [dismissed, setDismissed] = useState<string[]>([]);
  const inOpen = useDialog(({ dialog }) => dialog?.name === 'open');
  if (held || inOpen || places.every((place) => dismissed.includes(place))) return null;
  return (
    <aside className={`card ${styles.setAsideNotice}`} aria-label="Set aside" aria-live="polite">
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
