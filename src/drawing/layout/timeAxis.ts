import { scaleLinear, scaleLog } from 'd3-scale';
import { between } from '../arithmetic.ts';

/** The time of each level from `first`, at 0, to `last`, at `end`. `log` blends from a linear to a logarithmic scale. */
export function levelScale([first, last]: [number, number], log: number, end: number = 1): (level: number) => number {
  if (last <= first) return (level) => (level - first) * end;
  const linear = scaleLinear([first, last], [0, end]);
  const logarithmic = scaleLog([first, last], [0, end]);
  return log === 0 ? linear : (level) => between(linear(level), logarithmic(level), log);
}
