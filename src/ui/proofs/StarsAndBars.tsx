import { range } from 'd3-array';
import type { ReactNode } from 'react';

const STAR = 'M0-5 1.3-1.7 4.8-1.5 2.1.7 2.9 4 0 2.2-2.9 4-2.1.7-4.8-1.5-1.3-1.7z';

interface Props {
  n: number;
  /** The gaps, from 0, that hold a bar. */
  bars: number[];
  /** The distance from star to star. */
  pitch: number;
}

/** A composition of n, as SVG marks round the origin: a star for each leaf, and a bar between parts. */
export function StarsAndBars({ n, bars, pitch }: Props): ReactNode {
  const xOf = (star: number): number => (star - (n - 1) / 2) * pitch;
  return (
    <g fill="currentColor">
      {range(n).map((star) => (
        <path key={star} d={STAR} transform={`translate(${xOf(star)}) scale(${pitch / 13})`} />
      ))}
      {bars.map((gap) => (
        <rect key={gap} x={xOf(gap + 0.5) - 0.6} y={-8} width={1.2} height={16} />
      ))}
    </g>
  );
}
