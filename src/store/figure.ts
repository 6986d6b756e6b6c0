// A figure on show: its own link, its own stage, and how far a clicker has taken it.
import type { Link } from '../formats/links/link.ts';
import { figurePane, type Pane } from './pane.ts';
import type { Route } from './route.ts';
import { goTo, stepBack, stepOn, togglePlay } from './stage/player.ts';
import { createStage } from './stage/stage.ts';
import type { Stage } from './stage/state.ts';
import { transportOf } from './stage/transport.ts';

export interface LiveFigure {
  link: string;
  pane: Required<Pane>;
  /** Holds the tree while the link is one of Explore’s. */
  stage: Stage;
  /** Each returns whether there was a step to take, and `back` undoes exactly what `next` does. */
  next(): boolean;
  back(): boolean;
}

/** How many steps the figure at a link has, or that they are those of a live tree. */
export type StepsAt = (link: Link) => number | 'evolution';

/** With more steps than this to go, one press plays them all. */
const MOST_PRESSES = 40;

/** A tree's steps are those from where its link starts. One that plays by itself has none. */
function stepTree(stage: Stage, { params }: Route, by: 1 | -1): boolean {
  const state = stage.getState();
  if (!state.current || state.options.autoplay) return false;
  const { step, timeline } = transportOf(state);
  const start = transportOf({ ...state, at: Number(params.get('at')) || undefined }).step;
  if (by > 0 ? step === timeline.steps : step <= start) return false;
  if (timeline.steps - start <= MOST_PRESSES || state.options.ask) return (by > 0 ? stepOn : stepBack)(stage);
  if (by > 0 && !state.playing) togglePlay(stage);
  else goTo(stage, by > 0 ? timeline.steps : start);
  return true;
}

/** `step` is the step to start at. Without it there is no clicker, and the figure has its own controls. */
export function createFigure(link: string, stepsAt: StepsAt, step?: number): LiveFigure {
  const [pane, stage] = [figurePane(link, step), createStage()];
  const move = (by: 1 | -1) => (): boolean => {
    const route = pane.route.getState();
    const count = stepsAt(route);
    if (count === 'evolution') return stepTree(stage, route, by);
    const { step = 0 } = pane.steps.getState();
    const next = Math.min(step, count) + by;
    if (next >= 0 && next <= count) pane.steps.setState({ step: next });
    return next >= 0 && next <= count;
  };
  return { link, pane, stage, next: move(1), back: move(-1) };
}
