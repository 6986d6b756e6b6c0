import { useLayoutEffect, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { between, clamp } from '../../../drawing/arithmetic.ts';
import { prefersStillness } from '../../../store/theme.ts';
import { FRAME_MS, noteFrame } from './strain.ts';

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

function retargeted(track: Track | undefined, glide: Glide, now: number): Track {
  const fresh = !track || track.of !== glide.of;
  if (!fresh && track.to === glide.to) return track;
  const origin = fresh ? ((track && glide.from) ?? glide.to) : valueAt(track, now);
  // Starting a frame early keeps it moving when the target changes on every frame.
  return { ...glide, origin, start: now - 16, ms: origin === glide.to || prefersStillness() ? 0 : glide.ms };
}

/** The present value of each number. The caller is drawn again on every frame for as long as one is `moving`. */
export function useGlides<Name extends string>(
  glides: Record<Name, Glide>,
): { values: Record<Name, number>; moving: boolean } {
  const tracks = useRef<Partial<Record<Name, Track>>>({});
  const [, redraw] = useReducer((frames: number) => frames + 1, 0);
  const now = performance.now();
  const next = (Object.keys(glides) as Name[]).map(
    (name) => [name, retargeted(tracks.current[name], glides[name], now)] as const,
  );
  const moving = next.some(([, { start, ms }]) => now < start + ms);
  useLayoutEffect(() => {
    tracks.current = Object.fromEntries(next) as Record<Name, Track>;
    if (!moving) return;
    const draw = (): void => {
      const start = performance.now();
      flushSync(redraw);
      noteFrame(start - now, performance.now() - start);
    };
    // After a drawing that overran its frame, the next frame is left to taps and scrolling.
    let frame = requestAnimationFrame(() => {
      if (performance.now() - now > 1.2 * FRAME_MS) frame = requestAnimationFrame(draw);
      else draw();
    });
    return () => cancelAnimationFrame(frame);
  });
  return {
    values: Object.fromEntries(next.map(([name, track]) => [name, valueAt(track, now)])) as Record<Name, number>,
    moving,
  };
}
