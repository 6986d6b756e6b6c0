import { Dices } from 'lucide-react';
import { Suspense, useContext, useLayoutEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { readOptions } from '../../formats/links/options.ts';
import { openLink } from '../../store/stage/link.ts';
import { goTo } from '../../store/stage/player.ts';
import { freshSeed, resample } from '../../store/stage/sampling.ts';
import { shownOf } from '../../store/stage/shown.ts';
import type { Stage } from '../../store/stage/state.ts';
import { transportOf } from '../../store/stage/transport.ts';
import { canTravel } from '../../store/stage/undo.ts';
import { showClade } from '../../store/stage/viewpoint.ts';
import { captionOf } from '../../text/caption.ts';
import { GUESS_TEXTS } from '../../text/handText.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { OffstageContext, useShortcuts } from '../commands/commands.ts';
import { useLink, usePane, usePart } from '../hooks/usePane.ts';
import { HandBar } from '../tree/edit/HandBar.tsx';
import { LensLine } from '../tree/lens/LensLine.tsx';
import { NarrationLine, Player } from '../tree/player/Player.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { Progress } from '../tree/stage/Progress.tsx';
import { StageContext, useStage, useStageState } from '../tree/useStage.ts';
import Algorithm from '../views/explore/algorithm/Algorithm.tsx';
import { Fit } from './Fit.tsx';

const opened = new WeakMap<Stage, number>();

/** Opens each link that the pane arrives at just once, so that a figure is found as it was left. */
function useOpenedLink(stage: Stage, fitted?: boolean): void {
  const { hash: link, params, arrivals } = useLink();
  // A lone leaf tells a reader nothing, and prints as an empty box. Play starts from it all the same.
  const { ask, autoplay, backwards, future } = readOptions(params).value;
  const finished = !(fitted || ask || autoplay || backwards || future);
  const hash = finished ? link.replace(/(?<=[?&])at=1(&|$)/, '') : link;
  const offstage = useContext(OffstageContext);
  useLayoutEffect(() => {
    const { current, coming } = stage.getState();
    if (opened.get(stage) !== arrivals || !(current || coming) || autoplay) openLink(stage, hash);
    opened.set(stage, arrivals);
    if (offstage) stage.setState({ playing: false });
    return () => stage.setState({ playing: false });
  }, [stage, hash, arrivals, offstage, autoplay]);
}

/** Samples again, and goes back to the step that the link starts at. */
function SampleAgain(): ReactNode {
  const stage = useStage();
  const { params } = useLink();
  const run = async (): Promise<void> => {
    const at = Number(params.get('at'));
    if ((await resample(stage, { seed: freshSeed() })) && at)
      goTo(stage, transportOf({ ...stage.getState(), at }).step, { motion: { phase: 'rest' } });
  };
  const command = { label: 'New random tree', keys: ['n'], run };
  useShortcuts([command]);
  return <CommandButton command={command} icon={Dices} small />;
}

function Parts(): ReactNode {
  const stage = useStage();
  const part = usePart('explore');
  const clicked = useStore(usePane().steps!, ({ step }) => step !== undefined);
  const { lens, algorithm, ask } = useStageState(({ options }) => options);
  const { caption, clade, own, changed, picking, selected, told, guess } = useStageState((state) => ({
    caption: state.hovered && captionOf(shownOf(state), state.hovered),
    clade: shownOf(state).clade !== undefined,
    own: state.current!.source.kind === 'given' && state.current!.indexed.names !== undefined,
    changed: canTravel(state, 'past') || canTravel(state, 'future'),
    picking: state.picks !== undefined,
    selected: state.selected !== undefined,
    guess: state.guess && GUESS_TEXTS[state.guess],
    told: state.at !== undefined || state.current!.origin === 'hand',
  }));
  const tools = ask && (picking || selected ? 'moves' : changed ? 'undo' : undefined);
  const { params } = useLink();
  // A finished tree is shown for its own sake, with no step to tell.
  const story =
    part === 'story' && (told || ask || ['at', 'backwards', 'autoplay', 'algorithm'].some((name) => params.has(name)));
  const listing = (part === 'algorithm' || (algorithm && part === 'story')) && (
    <Fit>
      <Suspense>
        <Algorithm />
      </Suspense>
    </Fit>
  );
  if (part === 'algorithm') return listing;
  // On a slide, a tree alone or under a lens has room for larger type.
  const scale = clicked && (lens || part !== 'story') ? 1.25 : 1;
  return (
    <>
      <div className="tree-figure-row">
        <Figure pointable wheel="page" scale={scale} plain={!story} matching={part !== 'bare'} />
        {listing}
      </div>
      {lens && part === 'story' && <LensLine />}
      {ask && (
        <p className="tree-figure-guess" role="status">
          {guess}
        </p>
      )}
      {story &&
        (clicked ? (
          <NarrationLine>{picking ? 'Pick more, or Split.' : caption}</NarrationLine>
        ) : (
          <Player intro={caption} />
        ))}
      {!story && caption && <p className="tree-figure-caption">{caption}</p>}
      <div className="figure-tools" data-pinned={tools}>
        {tools && clicked && <HandBar brief />}
        {clade && <CommandButton command={{ label: 'Whole tree', run: () => showClade(stage, undefined) }} small />}
        {!own && <SampleAgain />}
      </div>
    </>
  );
}

/** Explore as a figure: its tree, with the sentence of each step if the link starts before the end. */
export function TreeFigure({ stage, fitted }: { stage: Stage; fitted?: boolean }): ReactNode {
  useOpenedLink(stage, fitted);
  const ready = useStore(stage, ({ current }) => current !== undefined);
  return (
    <div className="tree-figure">
      <StageContext value={stage}>
        {ready && <Parts />}
        <Progress />
      </StageContext>
    </div>
  );
}
