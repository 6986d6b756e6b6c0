import { useRef, type ReactNode } from 'react';
import type { Call } from '../../core/weak/algorithm2.ts';
import { partsOf } from '../../core/weak/composition.ts';
import { grouped } from '../../core/words.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { useTheme } from '../../store/theme.ts';
import { useSize } from '../hooks/useSize.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';
import { CALL_HEIGHT, callMarks } from './callMarks.ts';

/** Past this, the stars of one composition no longer fit a narrow panel. */
export const MAX_PICTURED_CALL = 40;

/** One call of Algorithm 2: a bar of all trees, split by k, and one part of it split into compositions. */
export function CallPicture({ call }: { call: Call }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const width = useSize(ref)?.width;
  const palette = PALETTES[useTheme()];
  const label = `Rank ${grouped(call.rank)} falls among the trees that grew from size ${call.k}, at the composition ${partsOf(call.n, call.old).join(' + ')}`;
  return (
    <div ref={ref} style={{ height: CALL_HEIGHT, contain: 'size' }}>
      {width && <SvgPicture scene={callMarks(call, { width, palette, compact: true })} label={label} />}
    </div>
  );
}
