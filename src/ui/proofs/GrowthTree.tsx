import { useRef, type ReactNode } from 'react';
import { rerouted } from '../../core/catalogue/growth.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { chanceText } from '../../text/growthText.ts';
import { counted, leaves as leavesText } from '../../text/words.ts';
import { useSize } from '../hooks/useSize.ts';
import { growthRows, type GrowthRow } from './growthLayout.ts';
import { RankThumbnail } from './RankThumbnail.tsx';
import './growthTree.css';

interface Props {
  n: number;
  rank: bigint;
  bias?: number;
  /** The path is lit as far as this many leaves. */
  reached?: number;
  /** Hides the rows that the path has not reached. */
  hidden?: boolean;
  /** The height to aim for. Many rows take more. */
  height?: number;
  onPick?(rank: bigint): void;
}

const CHANCE = 18;
const RANK = 20;

function Caption({ row: { leaves, total, branches } }: { row: GrowthRow }): ReactNode {
  return (
    <p className="growth-caption">
      <strong>{leavesText(leaves)}</strong>{' '}
      <span>
        {leaves > 2 && leaves < 7 && `${total / BigInt(leaves)} × ${leaves} = `}
        {counted(Number(total), 'tree')}
      </span>{' '}
      {branches.length < total && <span>{branches.length} shown</span>}
    </p>
  );
}

/** Every strong tree under the one that it grows from, with the path to one of them lit. */
export function GrowthTree({ n, rank, bias = 1, reached = n, hidden, height = 440, onPick }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const width = useSize(ref)?.width;
  const rows = width ? growthRows(n, rank, bias, width) : [];
  const share = height / (n - 1.4) - CHANCE - RANK;
  const fan = clamp(share * 0.4, 22, 100);
  const drawRow = (row: GrowthRow): ReactNode => {
    const { leaves, pitch, branches, total } = row;
    const tall = Math.round(clamp(share * 0.6, 22 + 5 * leaves, 116));
    const box = { width: Math.floor(Math.min(pitch - 6, tall + 6 * leaves)), height: tall };
    const top = leaves > 2 ? fan + CHANCE : 0;
    const lit = leaves <= reached;
    // Siblings shown ahead of a walk would give away where it is going.
    const ahead = leaves > reached + 1 && branches.length < total;
    return (
      <div
        key={leaves}
        className="growth-row"
        style={{ visibility: hidden && !lit ? 'hidden' : undefined }}
        role="group"
        aria-label={leavesText(leaves)}
      >
        <Caption row={row} />
        <div
          className="growth-branches"
          style={{ height: top + tall + RANK, visibility: ahead ? 'hidden' : undefined }}
        >
          {leaves > 2 && (
            <svg width={width} height={top} aria-hidden>
              {branches.map((branch) => (
                <g key={branch.rank} data-lit={(lit && branch.onPath) || undefined}>
                  <line x1={branch.parentX} y1={4} x2={branch.x} y2={fan} strokeWidth={0.5 + 8 * branch.chance} />
                  <text x={branch.x} y={top - 3}>
                    {chanceText(branch, bias)}
                  </text>
                </g>
              ))}
            </svg>
          )}
          {branches.map((branch) => (
            <button
              key={branch.rank}
              type="button"
              aria-label={`${leavesText(leaves)}, rank ${grouped(branch.rank)}${leaves > 2 ? `, chance ${chanceText(branch, bias)}` : ''}`}
              aria-pressed={lit && branch.onPath}
              disabled={!onPick}
              style={{ left: branch.x, top }}
              onClick={() => onPick?.(rerouted(n, rank, branch))}
            >
              <RankThumbnail model="strong" n={leaves} rank={branch.rank} {...box} />
              {(total < 1e4 || pitch > 90 || branch.onPath) && grouped(branch.rank)}
            </button>
          ))}
        </div>
      </div>
    );
  };
  return (
    <div className="growth-tree">
      <div className="growth-row">
        <div ref={ref} className="growth-branches" style={{ height: 1 }} />
      </div>
      {rows.map(drawRow)}
    </div>
  );
}
