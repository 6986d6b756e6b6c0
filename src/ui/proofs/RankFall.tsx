import type { CSSProperties, ReactNode } from 'react';
import { fallOf } from '../../core/catalogue/fall.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { divisionText, groupText } from '../../text/growthText.ts';
import { leaves } from '../../text/words.ts';
import { CallPicture } from './CallPicture.tsx';
import { RankThumbnail } from './RankThumbnail.tsx';
import './rankFall.css';

interface Props {
  n: number;
  rank: bigint;
  /** Calls for fewer leaves than this are still to come. */
  downTo?: number;
  onPick?(rank: bigint): void;
}

/** A weak tree's rank on its way through Algorithm 2, a row for each call, beside the tree that the call returns. */
export function RankFall({ n, rank, downTo = 2, onPick }: Props): ReactNode {
  return (
    <ol className="rank-fall" aria-label="Calls of Algorithm 2" style={{ '--working': `${6 + n}em` } as CSSProperties}>
      {fallOf(n, rank).map((call, i) => (
        <li key={i} style={{ visibility: call.n < downTo ? 'hidden' : undefined }}>
          <p>
            <strong>
              {leaves(call.n)}, rank {grouped(call.rank)}
            </strong>{' '}
            <span>{groupText(call)}</span> <span>{divisionText(call)}</span>
          </p>
          <CallPicture call={call} continued={call.k > 1} onPick={i === 0 ? onPick : undefined} />
          <RankThumbnail model="weak" n={call.n} rank={call.rank} width={104} height={92} />
        </li>
      ))}
    </ol>
  );
}
