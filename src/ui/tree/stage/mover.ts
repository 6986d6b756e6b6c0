// The loop that moves a picture. It paints each frame on a canvas, so that React hears only of the picture at rest.
import { interpolate } from 'd3-interpolate';
import type { Picture } from '../../../drawing/marks.ts';
import { BACKDROP } from '../../../drawing/scene.ts';
import { FRAME_MS, isSlow, notePicture, onFrames, prefersStillness } from '../../../store/stage/frames.ts';
import { magnificationOf, paintCanvas } from './paintCanvas.ts';

/** A number, or a structure of numbers, that moves smoothly to its target from wherever it is. */
interface Glide<Value> {
  to: Value;
  ms: number;
  /** When this changes the old value means nothing, so the glide starts afresh: at `from`, or else at its target. */
  of?: unknown;
  from?: Value;
  /** Keeps an even pace, rather than slowing at the end. */
  linear?: boolean;
}

interface Track<Value> extends Glide<Value> {
  from: Value;
  start: number;
}

export type Glides<Values> = { [Name in keyof Values]: Glide<Values[Name]> };
type Tracks<Values> = { [Name in keyof Values]: Track<Values[Name]> };

const isMoving = ({ start, ms }: Track<unknown>, now: number): boolean => now < start + ms;

function valueAt<Value>(track: Track<Value>, now: number): Value {
  if (!isMoving(track, now)) return track.to;
  const share = (now - track.start) / track.ms;
  return interpolate(track.from, track.to as object)(track.linear ? share : Math.sin((share * Math.PI) / 2)) as Value;
}

export function valuesAt<Values>(tracks: Tracks<Values>, now: number): Values {
  const entries = Object.entries<Track<unknown>>(tracks).map(([name, track]) => [name, valueAt(track, now)]);
  return Object.fromEntries(entries) as Values;
}

function anyMoving<Values>(tracks: Tracks<Values>, now: number): boolean {
  return Object.values<Track<unknown>>(tracks).some((track) => isMoving(track, now));
}

/** Sends each track towards its new target, if it has one. */
function retarget<Values>(tracks: Tracks<Values> | undefined, glides: Glides<Values>, now: number): Tracks<Values> {
  // From rest, the very first picture has already moved.
  const start = tracks && anyMoving(tracks, now) ? now : now - FRAME_MS;
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const entries = Object.entries<Glide<unknown>>(glides).map(([name, glide]) => {
    const track = tracks?.[name as keyof Values];
    const goesOn = track && track.of === glide.of;
    if (goesOn && same(track.to, glide.to)) return [name, track];
    const from = goesOn ? valueAt(track, now) : ((track && glide.from) ?? glide.to);
    return [name, { ...glide, from, start, ms: same(from, glide.to) || prefersStillness() ? 0 : glide.ms }];
  });
  return Object.fromEntries(entries) as Tracks<Values>;
}

/** A pause between two movements that is shorter than this does not count as rest. */
const REST_MS = 120;

/** What to draw, and where. */
interface Subject<Values, Drawn extends Picture> {
  host: HTMLElement;
  /** The page's pixels to one of the picture's. */
  scale: number;
  draw(values: Values, lowDetail: boolean, withBackdrop: boolean): Drawn;
  /** On a slow device the backdrop has a canvas of its own, which is repainted only once in so many pictures. */
  picturesPerBackdrop?: number;
  /** Hands the picture at rest to React. Without it, the picture stays on the canvas. */
  mount?(picture: Drawn): void;
  /** Whether the present rest is too short to be worth mounting. */
  isBetweenSteps?(): boolean;
}

function newCanvas(): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { className: 'picture' });
}

export class Mover<Values, Drawn extends Picture = Picture> {
  private ownCanvas?: HTMLCanvasElement;
  private backdrop?: { canvas: HTMLCanvasElement; uses: number };
  /** What is on screen now. */
  picture?: Drawn;
  tracks?: Tracks<Values>;
  protected subject!: Subject<Values, Drawn>;
  private magnified = 1;
  private changed = false;
  private lastMoved = -Infinity;
  private stopFrames?: () => void;

  get canvas(): HTMLCanvasElement {
    return (this.ownCanvas ??= newCanvas());
  }

  /** `fresh` paints at once, whatever was under way. `dragged` is a jump that more will follow, as in a gesture. */
  moveTo(glides: Glides<Values>, subject: Subject<Values, Drawn>, how: { fresh?: boolean; dragged?: boolean }): void {
    const now = performance.now();
    this.tracks = retarget(this.tracks, glides, now);
    this.subject = subject;
    this.changed = true;
    if (how.fresh) this.stop();
    if (this.stopFrames) return;
    this.magnified = magnificationOf(subject.host);
    const moving = anyMoving(this.tracks, now) || how.dragged;
    if (how.fresh || !moving) this.paint((this.lastMoved = now), false);
    if (!moving) return;
    this.stopFrames = onFrames(() => this.onFrame());
    subject.host.toggleAttribute('data-stale', subject.mount !== undefined);
  }

  /** Paints the canvas again, if it is on the page. */
  repaint(): void {
    if (this.canvas.isConnected && !this.backdrop)
      paintCanvas(this.canvas, this.picture!, this.subject.scale, this.magnified);
  }

  stop(): void {
    this.stopFrames = void this.stopFrames?.();
  }

  private onFrame(): void {
    const now = performance.now();
    // One more picture follows the end of a glide, to bring it to its target.
    if (this.changed || anyMoving(this.tracks!, this.lastMoved)) return this.paint((this.lastMoved = now), true);
    if (now - this.lastMoved < REST_MS || this.subject.isBetweenSteps?.()) return;
    this.stop();
    this.paint(now, false);
  }

  private paint(now: number, moving: boolean): void {
    const { host, scale, draw, mount, picturesPerBackdrop = 1 } = this.subject;
    const lowDetail = moving && isSlow();
    const layered = lowDetail && picturesPerBackdrop > 1;
    if (!layered) this.backdrop = void this.backdrop?.canvas.remove();
    // A new target, and the last picture of a glide, bring the backdrop up to date.
    const keepsBackdrop =
      this.backdrop && this.backdrop.uses++ < picturesPerBackdrop && !this.changed && anyMoving(this.tracks!, now);
    const picture = draw(valuesAt(this.tracks!, now), lowDetail, !keepsBackdrop);
    if (!keepsBackdrop) this.picture = picture;
    this.changed = false;
    host.toggleAttribute('data-stale', moving && mount !== undefined);
    if (mount && !moving) {
      mount(picture);
      return this.canvas.remove();
    }
    const paintLayer = (canvas: HTMLCanvasElement, behind: boolean): void => {
      if (!canvas.isConnected) host.prepend(canvas);
      const marks = layered ? picture.marks.filter(({ role }) => BACKDROP.has(role) === behind) : picture.marks;
      paintCanvas(canvas, { ...picture, marks }, scale, this.magnified);
    };
    paintLayer(this.canvas, false);
    if (layered && !keepsBackdrop) {
      this.backdrop = { canvas: this.backdrop?.canvas ?? newCanvas(), uses: 1 };
      paintLayer(this.backdrop.canvas, true);
    }
    if (moving) notePicture(now);
  }
}
