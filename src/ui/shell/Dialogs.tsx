import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useDialog, type OpenDialog } from '../../store/dialog.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Boundary } from './Boundary.tsx';
import { Failure } from './Failure.tsx';

const ExportDialog = lazy(() => import('../dialogs/export/ExportDialog.tsx'));

/** The dialogs that take no settings. */
const DIALOGS: Partial<Record<OpenDialog['name'], ComponentType<{ onClose(): void }>>> = {
  open: lazy(() => import('../dialogs/open/OpenDialog.tsx')),
  embed: lazy(() => import('../dialogs/embed/EmbedDialog.tsx')),
  shortcuts: lazy(() => import('./Shortcuts.tsx')),
  about: lazy(() => import('./About.tsx')),
  typical: lazy(() => import('../dialogs/typical/TypicalDialog.tsx')),
  lineages: lazy(() => import('../views/explore/file/Lineages.tsx')),
};

export function Dialogs(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
  const SimpleDialog = dialog && DIALOGS[dialog.name];
  return (
    <Boundary
      resetOn={dialog}
      fallback={(error) => (
        <Dialog title="Something went wrong" onClose={closeDialog}>
          <div className="stack">
            <Failure error={error} onLeave={closeDialog} />
          </div>
        </Dialog>
      )}
    >
      <Suspense>
        {SimpleDialog && <SimpleDialog onClose={closeDialog} />}
        {dialog?.name === 'export' && (
          <ExportDialog initialFormat={dialog.format} offers={dialog.offers} onClose={closeDialog} />
        )}
      </Suspense>
    </Boundary>
  );
}
