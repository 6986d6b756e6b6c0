import { useLayoutEffect, useRef, useState } from 'react';
import { onFrames } from '../../../store/stage/frames.ts';
import { anyMoving, retarget, valuesAt, type Glide, type Tracks } from '../../tree/stage/glides.ts';

/** The present value of each glide, for a picture that React draws. The caller renders on every frame while one moves. */
export function useGlides<Values>(glides: { [Name in keyof Values]: Glide<Values[Name]> }): Values {
  const last = useRef<Tracks<Values>>(undefined);
  const [, render] = useState(0);
  const now = performance.now();
  const tracks = retarget(last.current, glides, now);
  const moving = anyMoving(tracks, now);
  useLayoutEffect(() => void (last.current = tracks));
  useLayoutEffect(() => (moving ? onFrames(() => render(performance.now())) : undefined), [moving]);
  return valuesAt(tracks, now);
}
