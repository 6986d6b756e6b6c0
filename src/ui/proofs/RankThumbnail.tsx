import { useMemo, type ReactNode } from 'react';
import type { Model } from '../../core/models/model.ts';
import { unrank } from '../../core/models/rank.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';

interface Props {
  model: Model;
  n: number;
  rank: bigint;
  width: number;
  height: number;
  /** The most that lines and type may be enlarged. */
  most?: number;
}

/** The tree of a rank, with its lines and type shrunk to suit the room. */
export function RankThumbnail({ model, n, rank, width, height, most = 1 }: Props): ReactNode {
  const tree = useMemo(() => unrank(model, n, rank), [model, n, rank]);
  const scale = Math.min(most, height / (28 + 13 * n), width / Math.min(32 + 17 * n, 80 + 8 * n));
  return <Thumbnail tree={tree} width={width} height={height} scale={scale} />;
}
