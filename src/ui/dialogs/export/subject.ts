import { isGrowing, type Shown } from '../../../core/indexed/shown.ts';
import type { Viewport } from '../../../core/indexed/sight.ts';
import { restingLook } from '../../../drawing/look.ts';
import type { StandaloneLook } from '../../../drawing/standalone.ts';
import type { Options } from '../../../formats/links/options.ts';
import { stemOf } from '../../../store/stage/fileName.ts';
import { optionsOf, shownOf } from '../../../store/stage/shown.ts';
import type { StageState } from '../../../store/stage/state.ts';

/** What is exported: what a stage shows, drawn as the stage draws it. */
export interface Subject {
  shown: Shown;
  options: Options;
  viewport?: Viewport;
  /** A file's name, before its extension. */
  stem: string;
}

export function subjectOf(state: StageState): Subject {
  const shown = shownOf({ ...state, motion: { phase: 'rest' }, held: true });
  const stem = stemOf(state.current!, shown);
  return { shown, options: optionsOf(state), viewport: state.sight.viewport, stem };
}

export function lookOfSubject({ shown, options, viewport }: Subject): StandaloneLook {
  const look = restingLook(shown, options);
  return { ...look, viewport, offer: undefined, lightStep: look.lightStep && isGrowing(shown) };
}
