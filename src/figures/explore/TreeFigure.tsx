import { greatest, range } from 'd3-array';
import { Dices } from 'lucide-react';
import { useContext, useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { sizeOf } from '../../core/models/source.ts';
import { TIME_DIRECTIONS } from '../../drawing/directions/all.ts';
import { restingLook } from '../../drawing/look.ts';
import { outOfRange, readExplore, WELCOME } from '../../formats/links/exploreLink.ts';
import type { Link } from '../../formats/links/link.ts';
import { readOptions } from '../../formats/links/options.ts';
import type { PageLink } from '../../formats/links/paramTable.ts';
import { openLink } from '../../store/stage/link.ts';
import { goTo } from '../../store/stage/player.ts';
import { courseOf } from '../../store/stage/presses.ts';
import { freshSeed, resample } from '../../store/stage/sampling.ts';
import { optionsOf, shownOf, type Stage, type StageState } from '../../store/stage/state.ts';
import { transportOf } from '../../store/stage/transport.ts';
import { canTravel } from '../../store/stage/undo.ts';
import { showClade } from '../../store/stage/viewpoint.ts';
import { captionOf, GUESS_TEXTS, treeTitle } from '../../text/caption.ts';
import { CommandButton, OffstageContext, useShortcuts } from '../../ui/commands.tsx';
import { framesOf, stepsPages } from '../../ui/dialogs/export/steps.ts';
import { Fit } from '../../ui/figures/Fit.tsx';
import { PrintedContext, useLink, usePane } from '../../ui/hooks/usePane.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { HandBar } from '../../ui/tree/edit/HandBar.tsx';
import { LensLine } from '../../ui/tree/lens/LensLine.tsx';
import { NarrationLine, Player } from '../../ui/tree/player/Player.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import { SvgPicture } from '../../ui/tree/stage/Picture.tsx';
import { Progress } from '../../ui/tree/stage/Progress.tsx';
import { useStage, useStageState } from '../../ui/tree/useStage.ts';
import Algorithm from '../../ui/views/explore/algorithm/Algorithm.tsx';
import type { FigureDefinition } from '../figure.ts';
import styles from './TreeFigure.module.css';

const [MOST_STEPS, MOST_LEAVES] = [8, 12];
/** The scales at which the steps are tried in a slide's box. */
const SCALES = [1, 0.85, 0.7, 0.6, 0.5];

/** The steps that a clicker would take, if they are few and small enough to stand side by side. */
function printedSteps(state: StageState, link: Link): number[] | undefined {
  const { start, end } = courseOf(state, link);
  const { indexed } = state.current!;
  const steps = range(Math.max(start, Number(!optionsOf(state).backwards)), end + 1);
  const small = indexed.measures.leaves <= MOST_LEAVES;
  return small && steps.length > 1 && steps.length <= MOST_STEPS && !state.options.algorithm ? steps : undefined;
}

interface StepsProps {
  steps: number[];
  fitted?: boolean;
  matching?: boolean;
  /** Whether each step has its sentence. */
  told?: boolean;
}

/** A growing tree on paper, as its steps side by side. */
function PrintedSteps({ steps, fitted, matching = false, told = false }: StepsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const state = useStage().getState();
  const shown = shownOf(state);
  const look = { ...restingLook(shown, optionsOf(state)), theme: 'light', withMatching: matching } as const;
  const frames = framesOf(shown, look, steps, { choices: false, sentences: told });
  const tries = (!box ? [] : fitted ? SCALES : [1]).map((scale) => {
    const [scene] = stepsPages(shown, frames, { width: box!.width / scale, height: Infinity }, 0).pages;
    return { scene, scale: fitted ? Math.min(scale, box!.height / scene.height) : scale };
  });
  const best = greatest(tries, ({ scale }) => scale);
  return (
    <div ref={ref} className={styles.steps}>
      {best && <SvgPicture {...best} label={`${treeTitle(shown.indexed)}, step by step`} />}
    </div>
  );
}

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
    const opens = opened.get(stage) !== arrivals || !(current || coming) || (autoplay && !offstage);
    if (opens) openLink(stage, hash);
    opened.set(stage, arrivals);
    const pause = (): void => stage.setState({ playing: false });
    // The presenter's copy of a figure shares its stage, and must not pause it.
    if (opens && offstage) pause();
    return offstage ? undefined : pause;
  }, [stage, hash, arrivals, offstage, autoplay]);
}

/** Samples again. The new tree goes back to the link's step, unless a clicker is in use, which would not grow it. */
function SampleAgain({ clicked }: { clicked: boolean }): ReactNode {
  const stage = useStage();
  const { params } = useLink();
  const run = async (): Promise<void> => {
    const at = Number(params.get('at'));
    if ((await resample(stage, { seed: freshSeed() })) && at && !clicked)
      goTo(stage, transportOf({ ...stage.getState(), at }).step, { motion: { phase: 'rest' } });
  };
  const command = { label: 'New random tree', keys: ['n'], run };
  useShortcuts([command]);
  return <CommandButton command={command} icon={Dices} small />;
}

interface Shows {
  /** Whether to add what the link asks for: the steps with their sentences, a lens's sentence, or the algorithm. */
  full?: boolean;
  /** Whether to draw the permutation or ordered partition. */
  matching?: boolean;
  fitted?: boolean;
}

export function StagedTree({ full, matching, fitted }: Shows): ReactNode {
  const stage = useStage();
  const clicked = useStore(usePane().steps!, ({ step }) => step !== undefined);
  const { lens, algorithm, ask } = useStageState(({ options }) => options);
  const { caption, clade, own, names, changed, picking, selected, told, guess } = useStageState((state) => ({
    caption: state.hovered && captionOf(shownOf(state), state.hovered),
    clade: shownOf(state).clade !== undefined,
    own: state.current!.source.kind === 'given' && state.current!.indexed.names !== undefined,
    names: TIME_DIRECTIONS[state.options.layout].listsNames && state.current!.indexed.names?.ends.length,
    changed: canTravel(state, 'past') || canTravel(state, 'future'),
    picking: state.picks !== undefined,
    selected: state.selected !== undefined,
    guess: state.guess && GUESS_TEXTS[state.guess],
    told: state.at !== undefined || state.current!.origin === 'hand',
  }));
  const tools = ask && (picking || selected ? 'moves' : changed ? 'undo' : undefined);
  const link = useLink();
  const { params } = link;
  const steps = useContext(PrintedContext) && printedSteps(stage.getState(), link);
  if (steps) return <PrintedSteps steps={steps} fitted={fitted} matching={matching} told={full && !fitted} />;
  // A finished tree is shown for its own sake, with no step to tell.
  const story = full && (told || ask || ['at', 'backwards', 'autoplay', 'algorithm'].some((name) => params.has(name)));
  // On a slide, a tree alone or under a lens has room for larger type.
  const scale = clicked && (lens || !full) ? 1.25 : 1;
  return (
    <>
      <div className={styles.row} style={{ '--names': names } as CSSProperties}>
        <Figure pointable wheel="page" scale={scale} plain={!story} matching={Boolean(matching)} />
        {algorithm && full && (
          <div className={styles.listing}>
            <Fit>
              <Algorithm />
            </Fit>
          </div>
        )}
      </div>
      {lens && full && <LensLine />}
      {ask && (
        <p className={styles.guess} role="status">
          {guess}
        </p>
      )}
      {story &&
        (clicked ? (
          <NarrationLine>{picking ? 'Pick more, or Split.' : caption}</NarrationLine>
        ) : (
          <Player intro={caption} />
        ))}
      {!story && caption && <p className={styles.caption}>{caption}</p>}
      <div className={`unprinted ${styles.tools}`} data-pinned={tools || undefined}>
        {tools && clicked && <HandBar brief />}
        {clade && <CommandButton command={{ label: 'Whole tree', run: () => showClade(stage, undefined) }} small />}
        {!own && <SampleAgain clicked={clicked} />}
      </div>
    </>
  );
}

/** The stage holds the state of these figures, so their link is read here only to check it. */
const EXPLORE_LINK: PageLink<object> = {
  page: 'explore',
  read(params) {
    const { value, refusal } = readExplore(params, 0);
    return { value, refusal: refusal ?? outOfRange(value, sizeOf((value.spec ?? WELCOME).source)) };
  },
};

/** A figure that opens the link's tree on its stage, and lets `show` present the tree once it is there. */
export function stagedFigure(part: string, show: (fitted?: boolean) => ReactNode): FigureDefinition {
  function Picture({ fitted }: { fitted?: boolean }): ReactNode {
    useOpenedLink(useStage(), fitted);
    const ready = useStageState(({ current }) => current !== undefined);
    return (
      <div className={styles.tree}>
        {ready && show(fitted)}
        <Progress />
      </div>
    );
  }
  return { link: EXPLORE_LINK, part, evolves: true, Picture };
}
