import { useEffect, useState } from 'react';
import { prefersStillness } from '../../../store/stage/frames.ts';

const STEP_MS = 550;

/** Counts the steps taken towards a goal, one at a time. Any other goal is there at once, after Infinity steps. */
export function useWalk(goal: string, length: number): [steps: number, start: (goal: string) => void] {
  const [walk, setWalk] = useState<{ goal: string; steps: number }>();
  const walking = walk?.goal === goal && walk.steps < length;
  useEffect(() => {
    if (!walking) return;
    const timer = setTimeout(() => setWalk({ goal, steps: walk.steps + 1 }), STEP_MS);
    return () => clearTimeout(timer);
  }, [walk, walking, goal]);
  return [walking ? walk.steps : Infinity, (goal) => setWalk(prefersStillness() ? undefined : { goal, steps: 0 })];
}
