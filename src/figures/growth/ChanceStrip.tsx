import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { walkChance } from '../../core/catalogue/growth.ts';
import { countStrong } from '../../core/strong/count.ts';

/** Past this the bars are thinner than a pixel. */
export const MAX_STRIP_LEAVES = 6;

/** A bar for each strong tree in rank order, as tall as its chance. */
export function ChanceStrip({ n, rank, bias }: { n: number; rank: bigint; bias: number }): ReactNode {
  const chances = range(Number(countStrong(n))).map((other) => walkChance(n, BigInt(other), bias));
  const top = Math.max(...chances, 2 / chances.length);
  const label = `The chances of all ${chances.length} trees, by rank`;
  return (
    <figure className="stack">
      <figcaption className="label">{label}</figcaption>
      <svg width="100%" height={56} viewBox={`0 0 ${chances.length} 1`} preserveAspectRatio="none" aria-hidden>
        {chances.map((chance, i) => (
          <rect
            key={i}
            x={i + 0.1}
            y={1 - chance / top}
            width={0.8}
            height={chance / top}
            fill={i === Number(rank) ? 'var(--ink)' : 'var(--edge)'}
          />
        ))}
      </svg>
    </figure>
  );
}
