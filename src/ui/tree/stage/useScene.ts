import { useMemo } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { levelsInSight } from '../../../drawing/layout/outline.ts';
import { isLarge, WHOLE, type Look, type Span } from '../../../drawing/look.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { useTheme } from '../../../store/theme.ts';
import type { Size } from '../../hooks/useSize.ts';
import { useGlide } from './useGlide.ts';

/** How a tree is to be shown. A change to any of it is animated. */
export interface AnimatedLook extends Partial<
  Pick<Look, 'step' | 'byNode' | 'pointed' | 'picked' | 'lightStep' | 'axis' | 'matching'>
> {
  span?: Span;
  shape?: boolean;
  future?: boolean;
  log?: boolean;
  /** How long a step takes to draw, in milliseconds. */
  stepDuration?: number;
  /** The step from which a new tree is seen to grow, if it is not to appear at once. */
  grownFrom?: number;
}

const MORPH_MS = 700;
const AXIS_MS = 200;

export function useScene(indexed: IndexedTree, size: Size | undefined, look: AnimatedLook): Scene | undefined {
  const {
    byNode = false,
    span = WHOLE.position,
    stepDuration = 450,
    pointed,
    picked,
    lightStep,
    axis,
    matching,
  } = look;
  const theme = useTheme();
  const large = isLarge(indexed);
  const step = Math.min(look.step ?? Infinity, indexed.measures.leaves);
  const run = useMemo(() => ({ indexed, byNode }), [indexed, byNode]);
  const time = useGlide(step, large ? 0 : stepDuration, run, look.grownFrom);
  const shape = useGlide(Number(look.shape ?? false), MORPH_MS);
  const future = useGlide(Number(look.future ?? false), MORPH_MS / 2);
  const log = useGlide(Number(look.log ?? large), MORPH_MS, indexed);
  const [first, last] = useMemo(() => (large ? levelsInSight(indexed, span) : [1, 1]), [large, indexed, span]);
  const top = Math.exp(useGlide(Math.log(first), AXIS_MS, indexed));
  const bottom = Math.exp(useGlide(Math.log(last), AXIS_MS, indexed));
  return useMemo(() => {
    const levels: Look['levels'] = large ? [top, Math.max(bottom, top + 1e-6)] : undefined;
    const moving = { time: large ? step : time, shape, future, log, levels };
    return (
      size &&
      sceneOf(indexed, {
        ...size,
        ...moving,
        theme,
        step,
        byNode,
        window: { ...WHOLE, position: span },
        pointed,
        picked,
        lightStep,
        axis,
        matching,
      })
    );
  }, [
    indexed,
    size,
    large,
    top,
    bottom,
    time,
    shape,
    future,
    log,
    theme,
    step,
    byNode,
    span,
    pointed,
    picked,
    lightStep,
    axis,
    matching,
  ]);
}
