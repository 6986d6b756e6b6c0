// The parts of a look that glide, and how long each takes.
import { isLarge, wholeTree, type Viewport } from '../../../core/indexed/sight.ts';
import { levelsInSight } from '../../../drawing/layout/timeAxis.ts';
import { fadesOf, type Fades, type Look, type PartialLook } from '../../../drawing/look.ts';
import { idOf } from '../../../store/idOf.ts';
import { paceOf } from '../../../store/stage/pace.ts';
import { optionsOf, shownOf } from '../../../store/stage/shown.ts';
import type { StageState } from '../../../store/stage/state.ts';
import type { Glides } from './glides.ts';

export interface Moving {
  time: number;
  open: number;
  lit: number;
  fades: Fades;
  /** Logarithms, as the axis may cross many powers of ten. */
  levels: number[];
  viewport: Viewport;
}

const [FADE_MS, AXIS_MS, VIEWPORT_MS] = [700, 200, 300];

export function glidesOf(state: StageState, { step, offer, clade, viewport }: Partial<Look>): Glides<Moving> {
  const { indexed, timeline } = shownOf(state);
  const pace = paceOf(state);
  const place = `${clade?.firstLeaf} ${clade?.lastLeaf} ${idOf(indexed.blocks)}`;
  const levels = levelsInSight(indexed, clade ?? wholeTree(indexed), viewport!.position).map(Math.log);
  return {
    time: { to: step!, ms: isLarge(indexed) && !state.playing ? 0 : pace.grow, of: timeline, linear: pace.linear },
    open: { to: offer!.open, ms: pace.offer, of: offer!.step, from: 0 },
    lit: { to: offer!.lit, ms: offer!.lit * pace.choose * 0.6, of: offer!.step, from: 0 },
    fades: { to: fadesOf(indexed, optionsOf(state)), ms: FADE_MS, of: indexed.blocks },
    levels: { to: levels, ms: AXIS_MS, of: place },
    viewport: { to: viewport!, ms: state.viewportGlides ? VIEWPORT_MS : 0, of: place },
  };
}

export function lookOnTheWay(look: PartialLook, { time, open, lit, fades, levels, viewport }: Moving): PartialLook {
  const [first, last] = levels.map((log) => Number(Math.exp(log).toPrecision(13)));
  const step = Math.min(look.step!, Math.ceil(time));
  return { ...look, ...fades, step, time, viewport, levels: [first, last], offer: { ...look.offer!, open, lit } };
}
