import { useState, type ReactNode } from 'react';
import { forget } from '../../../store/marking/actions.ts';
import type { Pile } from '../../../store/marking/state.ts';
import { counted, quoted } from '../../../text/words.ts';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';

export function Forget({ pile: { found, key } }: { pile: Pile }): ReactNode {
  const [asking, setAsking] = useState(false);
  const shown = found.find((one) => one.key === key);
  const button = (label: string, key?: string): ReactNode => (
    <Button onClick={() => forget(key).then(() => setAsking(false))}>{label}</Button>
  );
  return (
    <>
      <Button onClick={() => setAsking(true)}>Forget…</Button>
      {asking && (
        <Dialog title="Forget hand-ins" onClose={() => setAsking(false)}>
          <div className="stack">
            <p>
              This deletes the hand-ins, your choices and the grade sheet from this browser, and cannot be undone. Your
              own files stay as they are.
            </p>
            <div className="row wrap">
              {shown && button(`Forget ${quoted(shown.homework.title)}`, key)}
              {found.length > 1
                ? button(`Forget all ${counted(found.length, 'homework')}`)
                : !shown && button('Forget everything')}
              <Button primary onClick={() => setAsking(false)}>
                Keep them
              </Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
