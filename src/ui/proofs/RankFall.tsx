import type { CSSProperties, ReactNode } from 'react';
import { fallOf } from '../../core/catalogue/fall.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { divisionText, groupText } from '../../text/growthText.ts';
import { leaves } from '../../text/words.ts';
import { shownFrom } from '../parts/steps.ts';
import { CallPicture } from './CallPicture.tsx';
import { RankThumbnail } from './RankThumbnail.tsx';
import './rankFall.css';

interface Props {
  n: number;
  rank: bigint;
  /** Each step makes the next call, and the last returns the trees. */
  step?: number;
  /** The height to aim for. Many calls take more. */
  height?: number;
  onPick?(rank: bigint): void;
}

/** A weak tree's rank on its way through Algorithm 2, a row for each call, beside the tree that the call returns. */
export function RankFall({ n, rank, step, height = 0, onPick }: Props): ReactNode {
  const calls = fallOf(n, rank);
  const row = Math.floor(clamp(height / calls.length, 78, 250));
  const wide = clamp(row, 104, 170);
  return (
    <ol
      className="rank-fall"
      aria-label="Calls of Algorithm 2"
      style={{ '--working': `${6 + n}em`, minHeight: height } as CSSProperties}
    >
      {calls.map((call, i) => (
        <li key={i} style={shownFrom(i, step)}>
          <p>
            <strong>
              {leaves(call.n)}, rank {grouped(call.rank)}
            </strong>{' '}
            <span>{groupText(call)}</span> <span>{divisionText(call)}</span>
          </p>
          <CallPicture call={call} height={row} continued={call.k > 1} onPick={i === 0 ? onPick : undefined} />
          <div style={shownFrom(calls.length, step)}>
            <RankThumbnail
              model="weak"
              n={call.n}
              rank={call.rank}
              width={wide}
              height={row}
              most={row > 180 ? 1.4 : 1}
            />
          </div>
        </li>
      ))}
    </ol>
  );
}
