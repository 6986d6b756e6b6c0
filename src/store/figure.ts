// A figure on show: its own link, its own stage, and how far a clicker has taken it.
import { isLarge } from '../core/indexed/sight.ts';
import type { Link } from '../formats/links/link.ts';
import { figurePane, type Pane } from './route.ts';
import { placeAfter, pressesOf, pressTree } from './stage/presses.ts';
import { cancelTree, showWhenReady } from './stage/showTree.ts';
import { createStage } from './stage/stage.ts';
import type { CurrentTree, Stage } from './stage/state.ts';

export interface LiveFigure {
  link: string;
  /** Its `steps` counts the presses that the figure as written has taken. */
  pane: Required<Pane>;
  /** Holds the tree while the link is one of Explore’s. */
  stage: Stage;
  /** Takes the next step or undoes the last, and returns whether there was one. */
  press(by: 1 | -1): boolean;
  /** Goes to where some presses lead. Resolves to how many of them it had steps for, once it knows. */
  resume(presses: number): Promise<number>;
  /** Whether something else stands in its place: another tree, or a link that was followed inside it. */
  hasStrayed(): boolean;
  /** Brings back the figure as written, at the step where it was left. */
  restore(): void;
  /** Marks it as on screen until the returned function is called. Off screen, it lets go of a large tree. */
  hold(): () => void;
}

/** How many steps the figure at a link has, or that they are those of a live tree. */
export type StepsAt = (link: Link) => number | 'evolution';

/** `step` is the step to start at. Without it there is no clicker, and the figure has its own controls. */
export function createFigure(link: string, stepsAt: StepsAt, step?: number): LiveFigure {
  const [pane, stage] = [figurePane(link, step), createStage()];
  stage.setState({ neverScrolls: true });
  /** The link's own tree. */
  let written: CurrentTree | undefined;
  /** How many presses lead to where the figure as written was last seen. */
  let presses = step ?? 0;
  let onArrival: (() => void) | undefined;
  let followedLink = false;
  let holders = 0;

  const route = (): Link => pane.route.getState();
  pane.route.subscribe(({ arrived, hash }) => void (arrived && (followedLink = hash !== link)));
  pane.steps.subscribe(({ step }) => void (followedLink || (presses = step ?? presses)));

  stage.subscribe((state) => {
    const { current } = state;
    if (!current || followedLink) return;
    if (current.source === written?.source) {
      written = current;
      presses = pressesOf(state, route());
      if (step !== undefined && presses !== pane.steps.getState().step) pane.steps.setState({ step: presses });
    } else if (current.origin === 'link') {
      written = current;
      stage.setState({ ...(presses > 0 && placeAfter(state, route(), presses)), motion: { phase: 'rest' } });
      onArrival?.();
    }
  });

  function hasStrayed(): boolean {
    const { current, coming } = stage.getState();
    return followedLink || (written !== undefined && (coming?.spec ?? current)?.source !== written.source);
  }

  function restore(): void {
    const [tree, taken] = [written, presses];
    if (followedLink) {
      pane.go(link);
      if (step !== undefined) pane.steps.setState({ step: taken });
    } else if (tree) {
      const place = placeAfter({ ...stage.getState(), current: tree, sight: {} }, route(), taken);
      void showWhenReady(stage, () => tree, { state: place });
    }
  }

  function press(by: 1 | -1): boolean {
    if (hasStrayed()) {
      // After a wrong guess, the class is waiting for the right answer.
      const guessed = !followedLink && stage.getState().current?.origin === 'hand' && by > 0;
      restore();
      if (guessed) pressTree(stage, route(), by);
      return true;
    }
    const count = stepsAt(route());
    if (count === 'evolution') return pressTree(stage, route(), by);
    const next = Math.min(presses, count) + by;
    if (next >= 0 && next <= count) pane.steps.setState({ step: next });
    return next >= 0 && next <= count;
  }

  async function resume(asked: number): Promise<number> {
    if (hasStrayed()) restore();
    const count = stepsAt(route());
    pane.steps.setState({ step: count === 'evolution' ? asked : Math.min(asked, count) });
    if (written) stage.setState({ ...placeAfter(stage.getState(), route(), asked), motion: { phase: 'rest' } });
    else if (count === 'evolution' && asked > 0) await new Promise<void>((resolve) => (onArrival = resolve));
    return presses;
  }

  function letGo(): void {
    cancelTree(stage);
    // A small tree costs little, and the user may have built it.
    if (![written, stage.getState().current].some((tree) => tree && isLarge(tree.indexed))) return;
    written = undefined;
    stage.setState({ current: undefined, past: [], future: [] });
  }

  function hold(): () => void {
    holders++;
    return () => void (--holders === 0 && letGo());
  }

  return { link, pane, stage, press, resume, hasStrayed, restore, hold };
}
