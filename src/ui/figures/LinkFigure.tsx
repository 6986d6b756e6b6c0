import { RotateCcw } from 'lucide-react';
import { useContext, useEffect, useMemo, type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { attempt } from '../../core/inputError.ts';
import { readFigure, type LinkedFigure } from '../../figures/readFigure.ts';
import type { LiveFigure } from '../../store/figure.ts';
import { CommandButton, KeyScope } from '../commands.tsx';
import { PaneContext, SlideTitleContext, useChange, usePane } from '../hooks/usePane.ts';
import { UnfinishedContext } from '../parts/Exportable.tsx';
import { Part } from '../parts/Part.tsx';
import { Boundary, SmallFailure } from '../shell/Failure.tsx';
import { StageContext } from '../tree/useStage.ts';
import { Refusal } from '../widgets/Refusal.tsx';
import { Fit } from './Fit.tsx';
import styles from './figures.module.css';

/** A figure away from its page, at the clicker's step. */
function Alone({ figure, state, fitted }: LinkedFigure & { fitted?: boolean }): ReactNode {
  const steps = useMemo(() => figure.steps?.(state) ?? 0, [figure, state]);
  const step = useStore(usePane().steps!, ({ step }) => (step === undefined ? undefined : Math.min(step, steps)));
  const change = useChange(figure.link, state);
  const heading = useContext(SlideTitleContext);
  const picture = <figure.Picture state={state} change={change} step={step} alone fitted={fitted} />;
  if (figure.evolves) return picture;
  const title = (figure.captioned || !heading) && figure.title?.(state);
  const part = (
    <Part name={figure.part} step={step} grow={fitted ? figure.grow : undefined}>
      {title && title !== heading && <p className={styles.caption}>{title}</p>}
      <UnfinishedContext value={step !== undefined && step < steps}>{picture}</UnfinishedContext>
    </Part>
  );
  return fitted ? <Fit>{part}</Fit> : part;
}

interface Props {
  figure: LiveFigure;
  /** Whether it must fit its box, rather than take the height that it needs. */
  fitted?: boolean;
  /** The heading of the slide that it is on. */
  title?: string;
}

/** Any link of the app as a figure. A link pressed inside it is followed there, so the page round it stays. */
export function LinkFigure({ figure, fitted, title = '' }: Props): ReactNode {
  const { pane, stage } = figure;
  useEffect(() => figure.hold(), [figure]);
  const strayed = useStore(stage, () => figure.hasStrayed());
  const route = useStore(pane.route);
  const { value: linked, refusal } = useMemo(() => attempt(() => readFigure(route)), [route]);
  const follow = (event: MouseEvent): void => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#/') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    pane.go(href);
    // The way back is at the figure's top, which a reader may have scrolled past.
    if (!fitted && event.currentTarget.getBoundingClientRect().top < 0) event.currentTarget.scrollIntoView();
  };
  // A live tree stays mounted from link to link, so that it can move from one tree to the next.
  const key = linked?.figure.evolves ? linked.figure.part : route.arrivals;
  const back = { label: 'Back to the figure', run: figure.restore };
  return (
    <div className={styles.figure} data-figure data-fitted={fitted || undefined} onClick={follow}>
      <PaneContext value={pane}>
        <KeyScope>
          <Boundary resetOn={route.arrivals} fallback={() => <SmallFailure part="This figure" />}>
            <StageContext value={stage}>
              <SlideTitleContext value={title}>
                {linked ? <Alone key={key} {...linked} fitted={fitted} /> : <Refusal>{refusal}</Refusal>}
              </SlideTitleContext>
            </StageContext>
          </Boundary>
        </KeyScope>
      </PaneContext>
      {strayed && <CommandButton command={back} icon={RotateCcw} labelled small className={styles.back} />}
    </div>
  );
}
