import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useDialog, type OpenDialog } from '../../store/dialog.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Boundary } from './Boundary.tsx';
import { Failure } from './Failure.tsx';

/** Each gets its settings as props. The dialog that sets homework belongs to its own view. */
const DIALOGS: Partial<Record<OpenDialog['name'], ComponentType<{ onClose(): void }>>> = {
  open: lazy(() => import('../dialogs/open/OpenDialog.tsx')),
  export: lazy(() => import('../dialogs/export/ExportDialog.tsx')),
  embed: lazy(() => import('../dialogs/embed/EmbedDialog.tsx')),
  shortcuts: lazy(() => import('./Shortcuts.tsx')),
  about: lazy(() => import('./About.tsx')),
  typical: lazy(() => import('../dialogs/typical/TypicalDialog.tsx')),
  lineages: lazy(() => import('../views/explore/file/Lineages.tsx')),
};

export function Dialogs(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
  const Opened = dialog && DIALOGS[dialog.name];
  return (
    <Boundary
      resetOn={dialog}
      fallback={(error) => (
        <Dialog title="Something went wrong" onClose={closeDialog}>
          <Failure error={error} onLeave={closeDialog} />
        </Dialog>
      )}
    >
      <Suspense>{Opened && <Opened {...dialog} onClose={closeDialog} />}</Suspense>
    </Boundary>
  );
}
