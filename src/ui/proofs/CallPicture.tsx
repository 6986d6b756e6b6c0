import { useRef, type PointerEvent, type ReactNode } from 'react';
import { ratio } from '../../core/laws/ratio.ts';
import { grouped } from '../../core/numbers/digits.ts';
import type { Call } from '../../core/weak/algorithm2.ts';
import { partsOf, unrankComposition } from '../../core/weak/composition.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { useSize } from '../hooks/useSize.ts';
import { barParts, rankAt, type BarPart } from './barLayout.ts';
import { neighbours } from './neighbours.ts';
import { StarsAndBars } from './StarsAndBars.tsx';
import './callPicture.css';

/** Past this, the stars of one composition no longer fit a narrow panel. */
export const MAX_PICTURED_CALL = 40;

const [PIN, BAR, FUNNEL, CELL] = [7, 24, 13, 28];
const CELLS_TOP = PIN + BAR + FUNNEL;
const LETTER = 7.4;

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

function fitting(texts: string[], width: number): string | undefined {
  return texts.find((text) => text.length * LETTER + 4 <= width);
}

function partLabel({ k, size, width }: BarPart): string | undefined {
  const count = grouped(size);
  return fitting(
    [`${count} from k = ${k} ${k > 1 ? 'leaves' : 'leaf'}`, `k = ${k}: ${count}`, count, `k = ${k}`],
    width,
  );
}

function Funnel({ x, width, y, to }: Record<'x' | 'width' | 'y' | 'to', number>): ReactNode {
  return <path className="call-funnel" d={`M${x} ${y}h${width}L${to} ${y + FUNNEL}H0z`} />;
}

function Pin({ x, y }: { x: number; y: number }): ReactNode {
  return <path fill="currentColor" d={`M${x} ${y}l-5 -${PIN}h10z`} />;
}

function Marks({ call, compact, continued, width }: Props & { width: number }): ReactNode {
  const { n, k, rest, divisor, quotient, remainder } = call;
  const parts = barParts(n, width);
  const part = parts[n - 1 - k];
  const ways = part.size / divisor;
  const pitch = Math.min(compact ? 10 : 14, (width - 36) / n);
  const shown = neighbours(quotient, ways, (width - 28) / (n * pitch + (compact ? 6 : 16)));
  const [before, after] = [shown[0] > 0n, shown.at(-1)! < ways - 1n];
  const cell = (width - 14 * (Number(before) + Number(after))) / shown.length;
  const xOf = (way: bigint): number => 14 * Number(before) + Number(way - shown[0]) * cell;
  const times = fitting(
    [`× ${grouped(divisor)} ${divisor > 1n ? 'trees' : 'tree'}`, `× ${grouped(divisor)}`],
    cell - n * pitch - 14,
  );
  const middle = CELLS_TOP + CELL / 2;
  return (
    <>
      <Funnel {...part} y={PIN + BAR} to={width} />
      {continued && <Funnel x={xOf(quotient)} width={cell} y={CELLS_TOP + CELL} to={width} />}
      {parts.map((one) => (
        <g key={one.k} className="call-cell" data-lit={one === part || undefined}>
          <rect x={one.x} y={PIN} width={one.width} height={BAR} />
          <text x={one.x + one.width / 2} y={PIN + BAR / 2}>
            {partLabel(one)}
          </text>
        </g>
      ))}
      <Pin x={part.x + part.width * ratio(2n * rest + 1n, 2n * part.size)} y={PIN} />
      {shown.map((way) => (
        <g key={way} className="call-cell" data-lit={way === quotient || undefined}>
          <rect x={xOf(way)} y={CELLS_TOP} width={cell} height={CELL} />
          <g transform={`translate(${xOf(way) + cell / 2 - (times ? (times.length * LETTER) / 2 + 2 : 0)} ${middle})`}>
            <StarsAndBars n={n} bars={unrankComposition(n, k, way)} pitch={pitch} />
            {times && <text x={(n * pitch + times.length * LETTER) / 2 + 4}>{times}</text>}
          </g>
        </g>
      ))}
      <Pin x={xOf(quotient) + cell * ratio(2n * remainder + 1n, 2n * divisor)} y={CELLS_TOP} />
      {[before && 6, after && width - 6].map(
        (x) =>
          x && (
            <text key={x} x={x} y={middle}>
              …
            </text>
          ),
      )}
    </>
  );
}

/** One call of Algorithm 2: a bar of all trees, split by k, and one part of it split into compositions. */
export function CallPicture(props: Props): ReactNode {
  const { call, continued, onPick } = props;
  const ref = useRef<HTMLDivElement>(null);
  const room = useSize(ref)?.width ?? 0;
  const scale = props.compact
    ? 1
    : clamp(Math.min(room / 340, (props.height ?? 0) / (CELLS_TOP + CELL + FUNNEL - PIN)), 1, 1.8);
  const width = room / scale;
  const height = CELLS_TOP + CELL + (continued ? FUNNEL - PIN : 1);
  const drag = ({ clientX, buttons, currentTarget, pointerId, type }: PointerEvent): void => {
    if (type === 'pointerdown' && buttons === 1) currentTarget.setPointerCapture(pointerId);
    const box = ref.current!.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId))
      onPick!(rankAt(barParts(call.n, width), ((clientX - box.left) / box.width) * width));
  };
  const label = `Rank ${grouped(call.rank)} falls among the trees that grew from size ${call.k}, at the composition ${partsOf(call.n, call.old).join(' + ')}`;
  return (
    <div ref={ref} className="call-picture" style={{ height: height * scale }}>
      {width > 0 && (
        <svg width={room} height={height * scale} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
          <Marks {...props} width={width} />
          {onPick && (
            <rect className="call-grip" width={width} height={PIN + BAR} onPointerDown={drag} onPointerMove={drag} />
          )}
        </svg>
      )}
    </div>
  );
}
