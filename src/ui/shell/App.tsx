import { lazy, memo, Suspense, useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useDialog, type OpenDialog } from '../../store/dialog.ts';
import { useExplore } from '../../store/explore.ts';
import { useRoute, viewName } from '../../store/route.ts';
import { useSetAside } from '../../store/setAside.ts';
import { useTheme } from '../../store/theme.ts';
import { useShortcuts } from '../commands.tsx';
import { useIntake } from '../dialogs/open/useIntake.ts';
import { useTitle } from '../hooks/usePane.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Boundary, Failure, NotFound, SmallFailure } from './Failure.tsx';
import { Header, SHOW_SHORTCUTS } from './Header.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { Presenting } from './Presenting.tsx';
import { VIEWS } from './views.ts';
import styles from './shell.module.css';

const PartPage = lazy(() => import('../figures/PartPage.tsx'));
const SetAsideNotice = lazy(() => import('../dialogs/open/SetAsideList.tsx'));
const Classroom = lazy(() => import('../views/explore/Explore.tsx'));

const DIALOGS: Partial<Record<OpenDialog['name'], ComponentType<OpenDialog>>> = {
  export: lazy(() => import('../dialogs/export/ExportDialog.tsx')),
  open: lazy(() => import('../dialogs/open/OpenDialog.tsx')),
  embed: lazy(() => import('../dialogs/embed/EmbedDialog.tsx')),
  shortcuts: lazy(() => import('./Shortcuts.tsx')),
  about: lazy(() => import('./About.tsx')),
  typical: lazy(() => import('../dialogs/typical/TypicalDialog.tsx')),
  lineages: lazy(() => import('../views/explore/file/Lineages.tsx')),
};

function Dialogs(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
  const Opened = dialog && DIALOGS[dialog.name];
  return (
    <Boundary
      resetOn={dialog}
      fallback={(error) => (
        <Dialog title="Something went wrong">
          <Failure error={error} onLeave={closeDialog} />
        </Dialog>
      )}
    >
      <Suspense>{Opened && <Opened {...dialog} />}</Suspense>
    </Boundary>
  );
}

/** Sets the tab's title. It renders before the view, so that the view can set a more specific title. */
const ViewTitle = memo(function ViewTitle({ title }: { title: string; arrivals: number }): ReactNode {
  useTitle(title);
  return null;
});

export function App(): ReactNode {
  const name = useRoute(viewName);
  const isPart = useRoute(({ params }) => params.has('part'));
  const presenting = useExplore(({ options }) => options.presenting);
  const embedded = useExplore(({ options }) => options.embed);
  const bare = (presenting || embedded) && name === 'explore' && !isPart;
  const arrivals = useRoute((route) => route.arrivals);
  const theme = useTheme();
  const dragging = useIntake();
  const anySetAside = useSetAside((records) => Object.keys(records).length > 0);
  useShortcuts([SHOW_SHORTCUTS]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.toggleAttribute('data-present', presenting);
  }, [theme, presenting]);
  const view = VIEWS.find((candidate) => candidate.name === name);
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [view, arrivals]);
  const Page = bare ? Classroom : isPart ? PartPage : (view?.Page ?? NotFound);
  return (
    <>
      <ViewTitle arrivals={arrivals} title={view?.title ?? 'Page not found'} />
      {presenting && <Presenting corner={!bare} />}
      {!bare && !presenting && (
        <Boundary resetOn={arrivals} fallback={() => <SmallFailure part="The header" />}>
          <Header current={view} />
        </Boundary>
      )}
      <Boundary resetOn={arrivals} fallback={() => <SmallFailure part="The list of what was set aside" />}>
        <Suspense>{anySetAside && <SetAsideNotice held={presenting || embedded} />}</Suspense>
      </Boundary>
      <Boundary resetOn={arrivals} fallback={(error) => <Failure error={error} />}>
        <Suspense key={name} fallback={<main className={`hint ${styles.loading}`}>Loading…</main>}>
          <Page />
        </Suspense>
      </Boundary>
      <Dialogs />
      <Boundary resetOn={arrivals} fallback={() => <SmallFailure part="A message" />}>
        <NoticeBar />
      </Boundary>
      {dragging && (
        <div className={styles.dropHere}>Drop a tree file to open it, or hand-ins and a grade sheet to mark them</div>
      )}
    </>
  );
}
