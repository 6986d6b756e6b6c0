import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Direction } from '../../../core/indexed/directions.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge, WHOLE, wholeTree } from '../../../core/indexed/sight.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { levelsInSight } from '../../../drawing/layout/timeAxis.ts';
import type { Look, Offer } from '../../../drawing/look.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { useTheme } from '../../../store/theme.ts';
import type { Size } from '../../hooks/useSize.ts';
import { MANUAL_STEP_MS, paceOf, type Pace } from '../player/pace.ts';
import { useGlides, type Glide } from './useGlides.ts';

type Switches = Partial<Record<'shape' | 'future' | 'log' | 'dates' | 'slant' | 'plot', boolean>>;
type Kept =
  | 'step'
  | 'byNode'
  | 'window'
  | 'clade'
  | 'pointed'
  | 'picked'
  | 'lightStep'
  | 'axis'
  | 'matching'
  | 'dateOrigin'
  | 'lens';

/** The look that a figure moves towards. */
export interface AnimatedLook extends Switches, Partial<Pick<Look, Kept>> {
  direction?: Direction;
  offer?: Omit<Offer, 'open' | 'lit'> & { open: boolean; lit: boolean };
  /** How long each beat takes to draw, in milliseconds, and whether growth keeps an even pace. */
  pace?: Pace;
  /** Whether a change of window glides, as it should unless a hand is moving it. */
  glidesWindow?: boolean;
}

const MORPH_MS = 700;
const AXIS_MS = 200;

/** A pause between two movements that is shorter than this does not count as rest. */
const REST_MS = 120;

function useLingering(on: boolean): boolean {
  const [lingers, setLingers] = useState(on);
  if (on && !lingers) setLingers(true);
  useEffect(() => {
    if (on) return;
    const timer = setTimeout(() => setLingers(false), REST_MS);
    return () => clearTimeout(timer);
  }, [on]);
  return on || lingers;
}

export function useScene(
  indexed: IndexedTree,
  size: Size | undefined,
  wanted: AnimatedLook,
): { scene?: Scene; draft: boolean } {
  const { byNode = false, window = WHOLE, direction = 'down', pace = paceOf(MANUAL_STEP_MS), offer, clade } = wanted;
  const { pointed, picked, lightStep, axis, matching, dateOrigin, lens } = wanted;
  const theme = useTheme();
  const large = isLarge(indexed);
  const run = useMemo(() => timelineOf(indexed, byNode), [indexed, byNode]);
  const step = Math.min(wanted.step ?? Infinity, run.steps);
  const [first, last] = useMemo(
    () => levelsInSight(indexed, clade ?? wholeTree(indexed), window.position),
    [indexed, clade, window.position],
  );
  const morph = (on: boolean | undefined, of?: unknown): Glide => ({ to: Number(on ?? false), ms: MORPH_MS, of });
  const pan = (to: number): Glide => ({ to, ms: wanted.glidesWindow ? 1.5 * AXIS_MS : 0, of: clade ?? indexed });
  // The last steps of a rush are drawn like the others, though play has stopped by then.
  const rushed = useLingering(pace.rushed === true);
  const growth = rushed && !pace.rushed ? { ms: AXIS_MS } : { ms: large && !rushed ? 0 : pace.grow, even: pace.even };
  const { values, moving } = useGlides({
    time: { to: step, of: run, ...growth },
    open: { to: Number(offer?.open ?? false), ms: pace.offer, of: offer?.step, from: 0 },
    lit: { to: Number(offer?.lit ?? false), ms: offer?.lit ? pace.choose * 0.6 : 0, of: offer?.step, from: 0 },
    shape: morph(wanted.shape),
    future: morph(wanted.future),
    slant: morph(wanted.slant),
    plot: morph(wanted.plot),
    log: morph(wanted.log ?? large, indexed),
    dates: morph(wanted.dates, indexed),
    right: morph(direction === 'right', indexed),
    radial: morph(direction === 'radial', indexed),
    top: { to: Math.log(first), ms: AXIS_MS, of: clade ?? indexed },
    bottom: { to: Math.log(last), ms: AXIS_MS, of: clade ?? indexed },
    start: pan(window.position.start),
    breadth: pan(window.position.size),
    from: pan(window.time.start),
    length: pan(window.time.size),
  });
  const draft = useLingering(moving || (pace.unbroken === true && step < run.steps));
  const reached = rushed ? Math.min(step, Math.ceil(values.time)) : step;
  const kept = {
    draft,
    step: reached,
    byNode,
    clade,
    pointed,
    picked,
    lightStep,
    axis,
    matching,
    dateOrigin,
    lens,
    theme,
  };
  const flat = useShallow((given: typeof kept & typeof values) => given)({ ...kept, ...values });
  const { draw, parts, bias } = offer ?? {};
  const offered = offer && offer.step - (step - reached);
  const scene = useMemo(() => {
    const { open, lit, right, radial, top, bottom, start, breadth, from, length, ...rest } = flat;
    const exact = (level: number): number => Number(Math.exp(level).toPrecision(13));
    return (
      size &&
      sceneOf(indexed, {
        ...size,
        ...rest,
        offer: offered === undefined ? undefined : { step: offered, open, lit, draw, parts, bias },
        directions: { down: Math.max(0, 1 - right - radial), right, radial },
        levels: [exact(top), exact(bottom)],
        window: { position: { start, size: breadth }, time: { start: from, size: length } },
      })
    );
  }, [indexed, size, flat, offered, draw, parts, bias]);
  return { scene, draft };
}
