import { useRef, type PointerEvent, type ReactNode } from 'react';
import { grouped } from '../../core/numbers/digits.ts';
import type { Call } from '../../core/weak/algorithm2.ts';
import { partsOf } from '../../core/weak/composition.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { useTheme } from '../../store/theme.ts';
import { useSize } from '../hooks/useSize.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';
import { barParts, rankAt } from './barLayout.ts';
import { CALL_HEIGHT, callMarks } from './callMarks.ts';
import './callPicture.css';

/** Past this, the stars of one composition no longer fit a narrow panel. */
export const MAX_PICTURED_CALL = 40;

interface Props {
  call: Call;
  compact?: boolean;
  /** The height that it may grow to. */
  height?: number;
  /** Opens the picked composition out at the foot, towards the bar of the next call. */
  continued?: boolean;
  /** Lets the rank be dragged along the bar. */
  onPick?(rank: bigint): void;
}

/** One call of Algorithm 2: a bar of all trees, split by k, and one part of it split into compositions. */
export function CallPicture({ call, compact, height = 0, continued, onPick }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const room = useSize(ref)?.width ?? 0;
  const palette = PALETTES[useTheme()];
  const tall = compact ? 1 : height / CALL_HEIGHT;
  const scale = clamp(Math.min(room / 340, tall), 1, 1.8);
  const width = room / scale;
  const scene =
    width > 0 ? callMarks(call, { width, palette, compact, continued, stretch: clamp(tall / scale, 1, 2) }) : undefined;
  const drag = ({ clientX, buttons, currentTarget, pointerId, type }: PointerEvent): void => {
    if (type === 'pointerdown' && buttons === 1) currentTarget.setPointerCapture(pointerId);
    const box = ref.current!.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId))
      onPick!(rankAt(barParts(call.n, width), ((clientX - box.left) / box.width) * width));
  };
  const label = `Rank ${grouped(call.rank)} falls among the trees that grew from size ${call.k}, at the composition ${partsOf(call.n, call.old).join(' + ')}`;
  return (
    <div ref={ref} className="call-picture" style={{ height: (scene?.height ?? CALL_HEIGHT) * scale }}>
      {scene && <SvgPicture scene={scene} scale={scale} label={label} />}
      {scene && onPick && (
        <div
          className="call-grip"
          style={{ height: scene.barFoot * scale }}
          onPointerDown={drag}
          onPointerMove={drag}
        />
      )}
    </div>
  );
}
