import { lazy, Suspense, type ReactNode } from 'react';
import { closeDialog, useDialog } from '../../store/dialog.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Boundary } from './Boundary.tsx';
import { Failure } from './Failure.tsx';

const OpenDialog = lazy(() => import('../dialogs/open/OpenDialog.tsx'));
const ExportDialog = lazy(() => import('../dialogs/export/ExportDialog.tsx'));
const EmbedDialog = lazy(() => import('../dialogs/embed/EmbedDialog.tsx'));
const Shortcuts = lazy(() => import('./Shortcuts.tsx'));
const About = lazy(() => import('./About.tsx'));
const TypicalDialog = lazy(() => import('../dialogs/typical/TypicalDialog.tsx'));
const Lineages = lazy(() => import('../views/explore/file/Lineages.tsx'));

export function Dialogs(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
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
        {dialog?.name === 'open' && <OpenDialog onClose={closeDialog} />}
        {dialog?.name === 'export' && (
          <ExportDialog initialFormat={dialog.format} offers={dialog.offers} onClose={closeDialog} />
        )}
        {dialog?.name === 'lineages' && <Lineages onClose={closeDialog} />}
        {dialog?.name === 'shortcuts' && <Shortcuts onClose={closeDialog} />}
        {dialog?.name === 'embed' && <EmbedDialog onClose={closeDialog} />}
        {dialog?.name === 'about' && <About onClose={closeDialog} />}
        {dialog?.name === 'typical' && <TypicalDialog onClose={closeDialog} />}
      </Suspense>
    </Boundary>
  );
}
