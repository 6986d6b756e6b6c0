import { SANS, SERIF } from '../../drawing/marks.ts';

/** Resolves once a canvas can use the drawing's fonts, or they have failed. A canvas does not wait for them itself. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled([SANS, SERIF].map((family) => document.fonts.load(`12px ${family}`)));
}
