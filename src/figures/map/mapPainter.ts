import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Picture } from '../../drawing/marks.ts';
import type { Pose } from '../../drawing/polytope.ts';
import { valuesAt } from '../../ui/tree/stage/glides.ts';
import { Mover } from '../../ui/tree/stage/mover.ts';

const MORPH_MS = 1200;
const TURN_MS = 500;

interface MapPainter {
  still: StoreApi<Picture | undefined>;
  /** The pose on screen now. */
  pose(): Pose;
  /** Goes to a pose, at once if a hand turns the solid, until the function that is returned is called. */
  show(host: HTMLElement, pose: Pose, byHand: boolean, draw: (pose: Pose) => Picture): () => void;
}

export function createMapPainter(): MapPainter {
  const still = createStore<Picture | undefined>(() => undefined);
  const mover = new Mover<Pose>();
  return {
    still,
    pose: () => valuesAt(mover.tracks!, performance.now()),
    show(host, { shape, turn, tilt }, byHand, draw) {
      const ms = byHand ? 0 : TURN_MS;
      const { tracks } = mover;
      mover.moveTo(
        { shape: { to: shape, ms: MORPH_MS }, turn: { to: turn, ms }, tilt: { to: tilt, ms } },
        {
          host,
          scale: 1,
          draw: (pose, lowDetail) => ({ ...draw(pose), lowDetail }),
          mount: (picture) => still.setState(picture, true),
        },
        { dragged: byHand && tracks && (tracks.turn.to !== turn || tracks.tilt.to !== tilt) },
      );
      return () => mover.stop();
    },
  };
}
