// Follows a stage's store and paints its tree. A moving picture goes straight to a canvas, and React hears only of the
// picture at rest, which it mounts as SVG. A large tree stays on the canvas.
import { createStore, type StoreApi } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import type { Look, PartialLook } from '../../../drawing/look.ts';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { mainAreas } from '../../../drawing/projection/areas.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { isSlow, notePicture, onFrames, prefersStillness } from '../../../store/stage/frames.ts';
import { lookOfStage } from '../../../store/stage/look.ts';
import { awaitsChoice, settled, shownOf } from '../../../store/stage/shown.ts';
import type { Stage } from '../../../store/stage/state.ts';
import { treeTitle } from '../../../text/caption.ts';
import { loadFonts } from '../../browser/fonts.ts';
import { Canvases, picturesPerBackdrop } from './canvases.ts';
import { anyMoving, REST_MS, retarget, valuesAt, type Tracks } from './glides.ts';
import { glidesOf, lookOnTheWay, type Moving } from './moving.ts';
import { magnificationOf } from './paintCanvas.ts';
import { warmUp } from './warmUp.ts';

/** What the page, rather than the stage, decides about a picture. */
export type Frame = Pick<Look, 'width' | 'height' | 'theme' | 'withMatching' | 'ringed'> & {
  scale: number;
  plain?: boolean;
};

/** The small tree at rest, and the choices that can be pressed. */
interface Still {
  picture?: Scene;
  choices?: ChoiceTarget[];
}

export interface Painter {
  still: StoreApi<Still>;
  /** What is on screen now. */
  scene?: Scene;
  /** Paints into an element until the function that is returned is called. */
  attach(host: HTMLElement, frame: Frame): () => void;
}

export function createPainter(stage: Stage): Painter {
  const painter: Painter = { still: createStore(() => ({})), attach };
  const canvases = new Canvases();
  let tracks: Tracks<Moving> | undefined;

  function tellReact(news: Still): void {
    const known = painter.still.getState();
    if (!shallow(known, { ...known, ...news })) painter.still.setState(news);
  }

  function attach(host: HTMLElement, { scale, plain, ...frame }: Frame): () => void {
    let target: { indexed: IndexedTree; look: PartialLook; key: string; perBackdrop: number };
    const scaling = { scale, magnified: magnificationOf(host) };
    let changed = false;
    let reportedRoom: number | undefined;
    let lastMoved = -Infinity;
    let stopFrames: (() => void) | undefined;

    const draw = (now: number, moving: boolean): void => {
      const { indexed, look } = target;
      const lowDetail = moving && isSlow();
      const large = isLarge(indexed);
      const layered = lowDetail && target.perBackdrop > 1;
      // A new target, and the last picture of a glide, bring the backdrop up to date.
      const treeOnly = layered && canvases.sinceBackdrop < target.perBackdrop && !changed && anyMoving(tracks!, now);
      const scene = sceneOf(indexed, { ...lookOnTheWay(look, valuesAt(tracks!, now)), lowDetail }, !treeOnly);
      changed = false;
      if (treeOnly) canvases.paintTree(host, scene, scaling);
      else {
        painter.scene = scene;
        host.toggleAttribute('data-stale', moving && !large);
        if (!moving || large) tellReact({ picture: large ? undefined : scene });
        if (!moving && !large) canvases.remove();
        else if (layered) canvases.paintLayers(host, scene, scaling);
        else canvases.paintWhole(host, scene, scaling);
      }
      if (moving) notePicture(now);
    };

    const onFrame = (): void => {
      const now = performance.now();
      // One more picture follows the end of a glide, to bring it to its target.
      if (changed || anyMoving(tracks!, lastMoved)) return draw((lastMoved = now), true);
      // A slow device cannot afford the SVG between two steps of play.
      if (now - lastMoved < REST_MS || (stage.getState().playing && isSlow())) return;
      stopFrames = void stopFrames!();
      draw(now, false);
    };

    const follow = (): void => {
      const state = stage.getState();
      const { indexed } = state.current!;
      const stageLook = lookOfStage(state);
      const look = {
        ...stageLook,
        ...frame,
        ringed: frame.ringed ?? stageLook.ringed,
        ...(plain && { lightStep: false }),
      };
      const leavesRoom = Math.round(mainAreas(indexed, look).plane.across);
      // Each painter speaks only when its own room changes, or two on one stage would correct each other for ever.
      if (leavesRoom !== reportedRoom) {
        stage.setState({ leavesRoom: (reportedRoom = leavesRoom) });
        return follow();
      }
      const key = JSON.stringify(look);
      if (indexed === target?.indexed && key === target.key) return;
      const fresh = indexed.blocks !== target?.indexed.blocks;
      const now = performance.now();
      const zoomed = !fresh && JSON.stringify(tracks!.viewport.to) !== JSON.stringify(look.viewport);
      const { timeline, step } = shownOf(state);
      const perBackdrop = state.playing && !state.motion.chooses ? picturesPerBackdrop(timeline.leavesAt(step)) : 1;
      target = { indexed, look, key, perBackdrop };
      tracks = retarget(tracks, glidesOf(state, look), now);
      changed = true;
      // The next question's choices can be pressed while the last step is still moving.
      const asked = awaitsChoice(state) && { ...lookOfStage(settled(state)), ...frame };
      tellReact({ choices: asked ? sceneOf(indexed, asked).choices : undefined });
      canvases.front.role = isLarge(indexed) ? 'img' : null;
      canvases.front.ariaLabel = canvases.front.role && treeTitle(indexed);
      if (fresh) stopFrames = void stopFrames?.();
      if (stopFrames) return;
      const moving = anyMoving(tracks, now) || (zoomed && !prefersStillness());
      if (fresh || !moving) draw((lastMoved = now), false);
      if (moving) stopFrames = onFrames(onFrame);
      if (moving) host.toggleAttribute('data-stale', !isLarge(indexed));
      if (fresh) markDrawn();
    };

    follow();
    let attached = true;
    const unsubscribe = stage.subscribe(follow);
    // Unlike SVG, a canvas does not redraw its text when a font arrives. Safari has no event for that.
    void loadFonts().then(() => {
      if (!attached) return;
      if (canvases.front.isConnected) canvases.paintWhole(host, painter.scene!, scaling);
      else warmUp([canvases.back, canvases.front], target.indexed, target.look, scaling);
    });
    return () => {
      attached = false;
      unsubscribe();
      stopFrames?.();
    };
  }
  return painter;
}

function markDrawn(): void {
  // A task queued from a frame's callback runs once that frame is painted.
  requestAnimationFrame(() => setTimeout(() => performance.mark('tree:drawn')));
}
