import { create } from 'zustand';
import type { Picture } from '../drawing/marks.ts';

/** A picture on screen, as Export can draw it afresh. */
export interface PictureOffer {
  title: string;
  /** The file's name, without its ending. */
  file: string;
  /** How the file differs from the screen, if it does. */
  caution?: string;
  /** Lays it out for a width in pixels, in the light colours. */
  draw(width: number): Picture;
}

/** The pictures on screen, each under the element that shows it. */
export const useOffers = create<Map<Element, () => PictureOffer>>(() => new Map());

/** The pictures on screen, starting with the one that is most fully in the window. */
export function offersInSight(): PictureOffer[] {
  const seen = (element: Element): number => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return (Math.min(bottom, innerHeight) - Math.max(top, 0)) / (height || 1);
  };
  return [...useOffers.getState()].sort(([a], [b]) => seen(b) - seen(a)).map(([, offer]) => offer());
}
