import { useState, type ReactNode } from 'react';
import { activeCommands, keyName } from '../commands.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import styles from './shell.module.css';

/** Lists the keys of whatever is on screen, from the commands themselves. */
export default function Shortcuts(): ReactNode {
  const [commands] = useState(activeCommands);
  return (
    <Dialog title="Keyboard shortcuts" width={680}>
      <dl className={styles.shortcuts} tabIndex={0}>
        {commands.map(({ label, keys }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys?.slice(0, 2).map((key) => (
                <kbd key={key}>{keyName(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">Tab into a drawing to walk its nodes, levels and numbers with the arrow keys.</p>
    </Dialog>
  );
}
