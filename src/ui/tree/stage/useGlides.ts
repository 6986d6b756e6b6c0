import { useLayoutEffect, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { between, clamp } from '../../../drawing/arithmetic.ts';
import { prefersStillness } from '../../../store/theme.ts';
import { FRAME_MS, onFrames } from './frames.ts';

/** A number that moves smoothly to its target from wherever it is, however often the target changes. */
export interface Glide {
  to: number;
  ms: number;
  /** When this changes the old value means nothing, so the number starts afresh: at `from`, or else at its target. */
  of?: unknown;
  from?: number;
  /** Keeps an even pace, rather than slowing at the end. */
  even?: boolean;
}

interface Track extends Glide {
  origin: number;
  start: number;
}

function valueAt({ origin, to, start, ms, even }: Track, now: number): number {
  const share = ms > 0 ? clamp((now - start) / ms, 0, 1) : 1;
  return share === 1 ? to : between(origin, to, even ? share : Math.sin((share * Math.PI) / 2));
}

function retargeted(track: Track | undefined, glide: Glide, now: number, headStart: number): Track {
  const fresh = !track || track.of !== glide.of;
  if (!fresh && track.to === glide.to) return track;
  const origin = fresh ? ((track && glide.from) ?? glide.to) : valueAt(track, now);
  return { ...glide, origin, start: now - headStart, ms: origin === glide.to || prefersStillness() ? 0 : glide.ms };
}

/** The present value of each number. The caller is drawn again on every frame for as long as one is `moving`. */
export function useGlides<Name extends string>(
  glides: Record<Name, Glide>,
): { values: Record<Name, number>; moving: boolean } {
  const tracks = useRef<Partial<Record<Name, Track>>>({});
  // This clock moves only with the frames, so that being rendered for any other reason gives no new picture.
  const [now, pass] = useReducer((clock: number, elapsed: number) => clock + elapsed, 0);
  const isMoving = ({ start, ms }: Track): boolean => now < start + ms;
  // From rest, the very first picture has already moved.
  const headStart = Object.values<Track>(tracks.current as Record<Name, Track>).some(isMoving) ? 0 : FRAME_MS;
  const next = {} as Record<Name, Track>;
  const values = {} as Record<Name, number>;
  for (const name in glides) {
    next[name] = retargeted(tracks.current[name], glides[name], now, headStart);
    values[name] = valueAt(next[name], now);
  }
  const moving = Object.values<Track>(next).some(isMoving);
  useLayoutEffect(() => void (tracks.current = next));
  useLayoutEffect(() => (moving ? onFrames((elapsed) => flushSync(() => pass(elapsed))) : undefined), [moving]);
  return { values, moving };
}
