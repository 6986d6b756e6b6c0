import { RotateCcw } from 'lucide-react';
import { lazy, Suspense, useMemo, type ComponentType, type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { figureRefusal } from '../../formats/links/figureLink.ts';
import type { LiveFigure } from '../../store/figure.ts';
import { viewName } from '../../store/route.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { KeyScope } from '../commands/KeyScope.tsx';
import { PaneContext, SlideTitleContext, useSteps } from '../hooks/usePane.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { SmallFailure } from '../shell/Failure.tsx';
import Catalogue from '../views/catalogue/Catalogue.tsx';
import Laws from '../views/laws/Laws.tsx';
import { Refusal } from '../widgets/Refusal.tsx';
import { Fit } from './Fit.tsx';
import { TreeFigure } from './TreeFigure.tsx';
import './figures.css';

const VIEWS: Record<string, ComponentType> = {
  catalogue: Catalogue,
  laws: Laws,
  learn: lazy(() => import('../views/learn/Learn.tsx')),
  practice: lazy(() => import('../views/practice/Practice.tsx')),
};

function Loading(): ReactNode {
  useSteps(Infinity);
  return null;
}

interface Props {
  figure: LiveFigure;
  /** Whether it must fit its box, rather than take the height that it needs. */
  fitted?: boolean;
  title?: string;
}

/** Any link of the app as a figure. A link pressed inside it is followed there, so the page round it stays. */
export function LinkFigure({ figure, fitted, title = '' }: Props): ReactNode {
  const { pane, link, stage } = figure;
  const route = useStore(pane.route);
  const refusal = useMemo(() => (route.arrived ? figureRefusal(route.hash) : undefined), [route]);
  const View = VIEWS[viewName(route)];
  const follow = (event: MouseEvent): void => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#/') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    pane.go(href);
  };
  const view = View && (
    <Suspense fallback={<Loading />}>
      <SlideTitleContext value={title}>
        <View key={route.arrivals} />
      </SlideTitleContext>
    </Suspense>
  );
  return (
    <div className="link-figure" data-fitted={fitted || undefined} onClick={follow}>
      <PaneContext value={pane}>
        <KeyScope>
          <Boundary resetOn={route.arrivals} fallback={() => <SmallFailure part="This figure" />}>
            {refusal ? (
              <Refusal>{refusal}</Refusal>
            ) : !View ? (
              <TreeFigure stage={stage} fitted={fitted} />
            ) : fitted ? (
              <Fit>{view}</Fit>
            ) : (
              view
            )}
          </Boundary>
        </KeyScope>
      </PaneContext>
      {route.arrivals > 0 && route.hash !== link && (
        <CommandButton
          command={{ label: 'Back to the figure', run: () => pane.go(link) }}
          icon={RotateCcw}
          small
          className="figure-return"
        >
          Back to the figure
        </CommandButton>
      )}
    </div>
  );
}
