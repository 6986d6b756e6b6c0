import { useMemo, type PointerEvent, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Clade } from '../../../core/indexed/relatives.ts';
import { leavesIn, type Span } from '../../../core/indexed/sight.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { minimapMarks } from '../../../drawing/pieces/minimap.ts';
import { spanRound } from '../../../store/stage/zoom.ts';
import { useTheme } from '../../../store/theme.ts';
import { CanvasPicture } from './Picture.tsx';

const WIDTH = 150;
const HEIGHT = 28;

interface Props {
  indexed: IndexedTree;
  clade: Clade;
  span: Span;
  onSpan(span: Span): void;
}

/** Shows where in the whole tree the view is. Dragging it moves the view. */
export default function Minimap({ indexed, clade, span, onSpan }: Props): ReactNode {
  const theme = useTheme();
  const scene = useMemo(
    () => ({
      width: WIDTH,
      height: HEIGHT,
      marks: minimapMarks(indexed, clade, WIDTH, HEIGHT, theme),
    }),
    [indexed, clade, theme],
  );
  const n = leavesIn(clade);
  const before = clade.firstLeaf;
  const moveTo = ({ currentTarget, clientX, pointerId, buttons }: PointerEvent): void => {
    if (!buttons) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, width } = currentTarget.getBoundingClientRect();
    onSpan(spanRound((clientX - left) / width, span.size < 1 ? span.size : 0.1, n));
  };
  const label = `Leaves ${grouped(before + Math.round(span.start * n) + 1)} to ${grouped(before + Math.round((span.start + span.size) * n))} are in sight`;
  return (
    <div className="minimap" role="img" aria-label={label} title={label} onPointerDown={moveTo} onPointerMove={moveTo}>
      <CanvasPicture scene={scene} />
      <div style={{ left: `min(${span.start * 100}%, 100% - 4px)`, width: `${span.size * 100}%` }} />
    </div>
  );
}
