import { isGrowing } from '../../core/indexed/shown.ts';
import { isLarge } from '../../core/indexed/sight.ts';
import { restingLook, type Look } from '../../drawing/look.ts';
import { picksOf } from './hand.ts';
import { optionsOf, shownOf, type StageState } from './state.ts';
import { pointedOf, viewportOf } from './viewpoint.ts';

/** The drawing settings that a stage is animating towards. */
export function lookOfStage(state: StageState): Partial<Look> {
  const shown = shownOf(state);
  const { indexed, beat } = shown;
  const { motion, playing, found, preview } = state;
  const look = restingLook(shown, optionsOf(state));
  // While a step grows, its choices are still closing.
  const closing = motion.phase === 'grow' && motion.chooses && { step: shown.step, open: 1, lit: 1 };
  const asked = beat === 'ask' && { draw: preview, parts: picksOf(state) };
  // A finished tree that is large or has names does not highlight its last step, as its growth is not the point.
  const atRest = !isGrowing(shown) && !playing && (indexed.names !== undefined || isLarge(indexed));
  return {
    ...look,
    offer: { ...look.offer!, ...closing, ...asked },
    lightStep: look.lightStep && !atRest,
    viewport: viewportOf(state),
    pointed: pointedOf(state),
    ringed: found === undefined ? undefined : [found],
  };
}
