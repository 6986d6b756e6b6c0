import { useEffect, useRef, useState } from 'react';
import { between, clamp } from '../../../drawing/arithmetic.ts';
import { prefersStillness } from '../../../store/theme.ts';

/**
 * A number that moves smoothly to its target from wherever it is, however often the target changes.
 * It jumps instead when `subject` changes, as the old value then means nothing, or starts again from `initial`.
 */
export function useGlide(target: number, duration: number, subject?: unknown, initial?: number): number {
  const [drawn, setDrawn] = useState({ subject, value: target });
  const current = useRef(drawn);
  const jumps = duration === 0 || prefersStillness();
  useEffect(() => {
    const move = (value: number): void => {
      current.current = { subject, value };
      setDrawn(current.current);
    };
    if (current.current.subject !== subject) move(initial ?? target);
    const from = current.current;
    if (from.value === target) return;
    if (duration === 0 || prefersStillness()) return move(target);
    // Starting a frame early keeps it moving when the target changes on every frame.
    const start = performance.now() - 16;
    let frame = requestAnimationFrame(function advance(): void {
      const share = clamp((performance.now() - start) / duration, 0, 1);
      move(share === 1 ? target : between(from.value, target, Math.sin((share * Math.PI) / 2)));
      if (share < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [target, duration, subject, initial]);
  if (jumps) return target;
  return drawn.subject === subject ? drawn.value : (initial ?? target);
}
