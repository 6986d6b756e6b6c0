import { interpolate } from 'd3-interpolate';
import { FRAME_MS, prefersStillness } from '../../../store/stage/frames.ts';

/** A number, or a structure of numbers, that moves smoothly to its target from wherever it is. */
export interface Glide<Value> {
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
export type Tracks<Values> = { [Name in keyof Values]: Track<Values[Name]> };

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

export function anyMoving<Values>(tracks: Tracks<Values>, now: number): boolean {
  return Object.values<Track<unknown>>(tracks).some((track) => isMoving(track, now));
}

/** Sends each track towards its new target, if it has one. */
export function retarget<Values>(
  tracks: Tracks<Values> | undefined,
  glides: Glides<Values>,
  now: number,
): Tracks<Values> {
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
