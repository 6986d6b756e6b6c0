// Follows a stage's store and paints its tree. A moving picture goes straight to a canvas, and React hears only of the
// picture at rest, which it mounts as SVG. A large tree stays on the canvas.
// The canvas is not `desynchronized`, which would be cheaper but may tear or flicker.
import { createStore } from 'zustand/vanilla';
import { idOf } from '../../../core/cache.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge, wholeTree, type Viewport } from '../../../core/indexed/sight.ts';
import { levelsInSight } from '../../../drawing/layout/timeAxis.ts';
import { fadesOf, type Fades, type Look, type PartialLook } from '../../../drawing/look.ts';
import type { Point } from '../../../drawing/marks.ts';
import { mainAreas } from '../../../drawing/projection/areas.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { isSlow, noteWarmUp, prefersStillness } from '../../../store/stage/frames.ts';
import { lookOfStage } from '../../../store/stage/look.ts';
import { awaitsChoice, optionsOf, runOf, settled, type Stage, type StageState } from '../../../store/stage/state.ts';
import { paceOf } from '../../../store/stage/transport.ts';
import { treeTitle } from '../../../text/caption.ts';
import { Mover, type Glides } from './mover.ts';
import { loadFonts, magnificationOf, paintCanvas } from './paintCanvas.ts';

const PICTURES = 3;
const [FIRST_MS, BETWEEN_MS] = [150, 30];

let begun = false;

/**
 * A page's first moving pictures take many times as long as later ones, and a slow phone's first play would stutter.
 * So this paints a step's choices unseen, twice over. The first round is timed, to detect a slow device. The second goes
 * to the stage's own canvas while that is off the page, as each canvas has its own cache of shaped text.
 */
function warmUp(own: HTMLCanvasElement, indexed: IndexedTree, look: PartialLook, scale: number): void {
  if (begun) return;
  begun = true;
  // Reading pixels back can cost a canvas its GPU, so the timed pictures go to a spare one.
  const spare = document.createElement('canvas');
  const costs: number[] = [];
  const paintNext = (): void => {
    if (own.isConnected) return;
    const start = performance.now();
    const timed = costs.length < PICTURES;
    const offer = { ...look.offer!, open: ((costs.length % PICTURES) + 1) / (PICTURES + 1) };
    paintCanvas(timed ? spare : own, sceneOf(indexed, { ...look, offer, lowDetail: !timed && isSlow() }), scale);
    // Reading a pixel makes the browser fill them all now.
    if (timed) spare.getContext('2d')!.getImageData(0, 0, 1, 1);
    if (costs.push(performance.now() - start) === PICTURES) noteWarmUp(Math.min(...costs));
    if (costs.length < 2 * PICTURES) setTimeout(paintNext, BETWEEN_MS);
  };
  setTimeout(paintNext, FIRST_MS);
}

/** The parts of a look that glide. */
interface Moving {
  time: number;
  open: number;
  lit: number;
  fades: Fades;
  /** Logarithms, as the axis may cross many powers of ten. */
  levels: number[];
  viewport: Viewport;
}

const [FADE_MS, AXIS_MS, VIEWPORT_MS] = [700, 200, 300];

function glidesOf(state: StageState, { step, offer, clade, viewport }: Partial<Look>): Glides<Moving> {
  const { indexed } = state.current!;
  const pace = paceOf(state);
  const place = `${clade?.firstLeaf} ${clade?.lastLeaf} ${idOf(indexed.blocks)}`;
  const levels = levelsInSight(indexed, clade ?? wholeTree(indexed), viewport!.position).map(Math.log);
  return {
    time: { to: step!, ms: isLarge(indexed) && !state.playing ? 0 : pace.grow, of: runOf(state), linear: pace.linear },
    open: { to: offer!.open, ms: pace.offer, of: offer!.step, from: 0 },
    lit: { to: offer!.lit, ms: offer!.lit * pace.choose * 0.6, of: offer!.step, from: 0 },
    fades: { to: fadesOf(indexed, optionsOf(state)), ms: FADE_MS, of: indexed.blocks },
    levels: { to: levels, ms: AXIS_MS, of: place },
    viewport: { to: viewport!, ms: state.viewportGlides ? VIEWPORT_MS : 0, of: place },
  };
}

function lookOnTheWay(look: PartialLook, { time, open, lit, fades, levels, viewport }: Moving): PartialLook {
  const [first, last] = levels.map((log) => Number(Math.exp(log).toPrecision(13)));
  const step = Math.min(look.step!, Math.ceil(time));
  return { ...look, ...fades, step, time, viewport, levels: [first, last], offer: { ...look.offer!, open, lit } };
}

export class Painter extends Mover<Moving, Scene> {
  /** For React: the small tree at rest, and the choices that can be pressed. */
  readonly still = createStore<{ picture?: Scene; choices?: Scene['choices'] }>(() => ({}));

  /** The point of the picture that lies some of the screen's pixels from its corner. */
  pointAt([x, y]: [number, number]): Point {
    const pixels = this.subject.scale * magnificationOf(this.subject.host);
    return { x: x / pixels, y: y / pixels };
  }

  /** Paints into an element until the function that is returned is called. `frame` overrides the stage's look. */
  attach(stage: Stage, host: HTMLElement, scale: number, frame: PartialLook): () => void {
    let target: { indexed: IndexedTree; look: PartialLook; key: string } | undefined;
    let reportedRoom: number | undefined;

    const follow = (): void => {
      const state = stage.getState();
      const { indexed } = state.current!;
      const look = { ...lookOfStage(state), ...frame };
      const leavesRoom = Math.round(mainAreas(indexed, look).plane.across);
      // Each painter speaks only when its own room changes, or two on one stage would correct each other for ever.
      if (leavesRoom !== reportedRoom) {
        stage.setState({ leavesRoom: (reportedRoom = leavesRoom) });
        return follow();
      }
      const key = JSON.stringify(look);
      if (indexed === target?.indexed && key === target.key) return;
      const fresh = indexed.blocks !== target?.indexed.blocks;
      const zoomed = !fresh && JSON.stringify(target!.look.viewport) !== JSON.stringify(look.viewport);
      const large = isLarge(indexed);
      target = { indexed, look, key };
      // The next question's choices can be pressed while the last step is still moving.
      const asked = awaitsChoice(state) && sceneOf(indexed, { ...lookOfStage(settled(state)), ...frame });
      this.still.setState({ choices: asked ? asked.choices : undefined, ...(large && { picture: undefined }) });
      Object.assign(this.canvas, { role: large ? 'img' : null, ariaLabel: large ? treeTitle(indexed) : null });
      this.moveTo(
        glidesOf(state, look),
        {
          host,
          scale,
          draw: (values, lowDetail, withBackdrop) =>
            sceneOf(indexed, { ...lookOnTheWay(look, values), lowDetail }, withBackdrop),
          // A step moves things by about one leaf's room, so the more leaves there are, the longer a backdrop will do.
          picturesPerBackdrop:
            state.playing && !state.motion.chooses ? Math.min(10, Math.floor((state.at ?? Infinity) / 3)) : 1,
          mount: large ? undefined : (picture) => this.still.setState({ picture }),
          // A slow device cannot afford the SVG between two steps of play.
          isBetweenSteps: () => stage.getState().playing && isSlow(),
        },
        { fresh, dragged: zoomed && !prefersStillness() },
      );
      // A task queued from a frame's callback runs once that frame is painted.
      if (fresh) requestAnimationFrame(() => setTimeout(() => performance.mark('tree:drawn')));
    };

    follow();
    const unsubscribe = stage.subscribe(follow);
    // Unlike SVG, a canvas does not redraw its text when a font arrives. Safari has no event for that.
    void loadFonts().then(() => {
      this.repaint();
      if (!this.canvas.isConnected && !isLarge(target!.indexed))
        warmUp(this.canvas, target!.indexed, target!.look, scale);
    });
    return () => {
      unsubscribe();
      this.stop();
    };
  }
}
