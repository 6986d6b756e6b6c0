// Paints the map as a stage's painter does its tree: on a canvas while it moves, and through React only at rest.
import { createStore, type StoreApi } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { Picture } from '../../../drawing/marks.ts';
import type { Pose } from '../../../drawing/polytope.ts';
import { isSlow, notePicture, onFrames } from '../../../store/stage/frames.ts';
import { Canvases } from '../../tree/stage/canvases.ts';
import { anyMoving, REST_MS, retarget, valuesAt, type Tracks } from '../../tree/stage/glides.ts';
import { magnificationOf } from '../../tree/stage/paintCanvas.ts';

const MORPH_MS = 1200;
const TURN_MS = 500;

interface MapPainter {
  still: StoreApi<Picture | undefined>;
  /** The pose on screen now. */
  pose(): Pose;
  /** Goes to a pose, at once if a hand turns the solid, until the function that is returned is called. */
  show(host: HTMLElement, pose: Pose, byHand: boolean, draw: (pose: Pose) => Picture): (() => void) | undefined;
}

export function createMapPainter(): MapPainter {
  const still = createStore<Picture | undefined>(() => undefined);
  let canvases: Canvases | undefined;
  let tracks: Tracks<Pose> | undefined;
  const pose = (): Pose => valuesAt(tracks!, performance.now());

  const show: MapPainter['show'] = (host, { shape, turn, tilt }, byHand, draw) => {
    const [before, ms] = [tracks, byHand ? 0 : TURN_MS];
    const glides = { shape: { to: shape, ms: MORPH_MS }, turn: { to: turn, ms }, tilt: { to: tilt, ms } };
    let lastMoved = performance.now();
    tracks = retarget(before, glides, lastMoved);
    const rest = (): undefined => {
      still.setState(draw(pose()), true);
      host.removeAttribute('data-stale');
      canvases?.remove();
    };
    let changed = anyMoving(tracks, lastMoved) || (byHand && before && !shallow(before, tracks));
    if (!changed) return rest();

    const scaling = { scale: 1, magnified: magnificationOf(host) };
    const stop = onFrames(() => {
      const now = performance.now();
      // One more picture follows the end of a glide, to bring it to its target.
      if (changed || anyMoving(tracks!, lastMoved)) {
        [changed, lastMoved] = [false, now];
        host.toggleAttribute('data-stale', true);
        (canvases ??= new Canvases()).paintWhole(host, { ...draw(pose()), lowDetail: isSlow() }, scaling);
        notePicture(now);
      } else if (now - lastMoved >= REST_MS) {
        stop();
        rest();
      }
    });
    return stop;
  };
  return { still, pose, show };
}
