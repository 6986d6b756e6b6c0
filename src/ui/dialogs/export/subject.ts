import { isGrowing, type Shown } from '../../../core/indexed/shown.ts';
import type { Viewport } from '../../../core/indexed/sight.ts';
import { restingLook } from '../../../drawing/look.ts';
import type { StandaloneLook } from '../../../drawing/standalone.ts';
import type { Options } from '../../../formats/links/options.ts';
import { stemOf } from '../../../store/stage/fileName.ts';
import { picksOf } from '../../../store/stage/hand.ts';
import { optionsOf, settled, shownOf } from '../../../store/stage/shown.ts';
import type { StageState } from '../../../store/stage/state.ts';

/** The tree to export: what a stage shows, with the stage's drawing options. */
export interface ExportedTree {
  shown: Shown;
  options: Options;
  viewport?: Viewport;
  /** How many leaves each leaf is to become, in a weak tree's question. */
  picks?: number[];
  /** A file's name, before its extension. */
  stem: string;
}

export function exportedTreeOf(state: StageState): ExportedTree {
  const shown = shownOf(settled(state));
  const stem = stemOf(state.current!, shown);
  return { shown, options: optionsOf(state), viewport: state.sight.viewport, picks: picksOf(state), stem };
}

export function lookOfExportedTree({ shown, options, viewport, picks }: ExportedTree): StandaloneLook {
  const look = restingLook(shown, options);
  const offer = shown.beat === 'ask' ? { ...look.offer!, parts: picks } : undefined;
  return { ...look, viewport, offer, lightStep: look.lightStep && isGrowing(shown) };
}
