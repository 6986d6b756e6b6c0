// Follows a stage's store and paints its tree. A moving picture goes straight to a canvas, and React hears only of the
// picture at rest, which it mounts as SVG. A large tree stays on the canvas.
// The canvas is not `desynchronized`, which would be cheaper but may tear or flicker.
import { createStore, type StoreApi } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import type { Look, PartialLook } from '../../../drawing/look.ts';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { mainAreas } from '../../../drawing/projection/areas.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { isSlow, prefersStillness } from '../../../store/stage/frames.ts';
import { lookOfStage } from '../../../store/stage/look.ts';
import { awaitsChoice, settled } from '../../../store/stage/shown.ts';
import type { Stage } from '../../../store/stage/state.ts';
import { treeTitle } from '../../../text/caption.ts';
import { loadFonts } from '../../browser/fonts.ts';
import { glidesOf, lookOnTheWay, type Moving } from './moving.ts';
import { Mover } from './mover.ts';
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
  readonly scene?: Scene;
  /** Paints into an element until the function that is returned is called. */
  attach(host: HTMLElement, frame: Frame): () => void;
}

export function createPainter(stage: Stage): Painter {
  const still = createStore<Still>(() => ({}));
  const mover = new Mover<Moving, Scene>();

  function tellReact(news: Still): void {
    const known = still.getState();
    if (!shallow(known, { ...known, ...news })) still.setState(news);
  }

  function attach(host: HTMLElement, { scale, plain, ...frame }: Frame): () => void {
    let target: { indexed: IndexedTree; look: PartialLook; key: string } | undefined;
    let reportedRoom: number | undefined;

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
      const zoomed = !fresh && JSON.stringify(mover.tracks!.viewport.to) !== JSON.stringify(look.viewport);
      const large = isLarge(indexed);
      target = { indexed, look, key };
      // The next question's choices can be pressed while the last step is still moving.
      const asked = awaitsChoice(state) && { ...lookOfStage(settled(state)), ...frame };
      tellReact({ choices: asked ? sceneOf(indexed, asked).choices : undefined, ...(large && { picture: undefined }) });
      Object.assign(mover.canvas, { role: large ? 'img' : null, ariaLabel: large ? treeTitle(indexed) : null });
      mover.moveTo(
        glidesOf(state, look),
        {
          host,
          scale,
          draw: (values, lowDetail, withBackdrop) =>
            sceneOf(indexed, { ...lookOnTheWay(look, values), lowDetail }, withBackdrop),
          // A step moves things by about one leaf's room, so the more leaves there are, the longer a backdrop will do.
          picturesPerBackdrop:
            state.playing && !state.motion.chooses ? Math.min(10, Math.floor((state.at ?? Infinity) / 3)) : 1,
          mount: large ? undefined : (picture) => tellReact({ picture }),
          // A slow device cannot afford the SVG between two steps of play.
          isBetweenSteps: () => stage.getState().playing && isSlow(),
        },
        { fresh, dragged: zoomed && !prefersStillness() },
      );
      if (fresh) markDrawn();
    };

    follow();
    const unsubscribe = stage.subscribe(follow);
    // Unlike SVG, a canvas does not redraw its text when a font arrives. Safari has no event for that.
    void loadFonts().then(() => {
      mover.repaint();
      if (!mover.canvas.isConnected && !isLarge(target!.indexed))
        warmUp(mover.canvas, target!.indexed, target!.look, scale);
    });
    return () => {
      unsubscribe();
      mover.stop();
    };
  }

  return {
    still,
    attach,
    get scene() {
      return mover.picture;
    },
  };
}

function markDrawn(): void {
  // A task queued from a frame's callback runs once that frame is painted.
  requestAnimationFrame(() => setTimeout(() => performance.mark('tree:drawn')));
}
