import { useLayoutEffect, useMemo, useRef, type PointerEvent, type ReactNode } from 'react';
import { shallow } from 'zustand/vanilla/shallow';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { earliestGap } from '../../../core/indexed/minima.ts';
import type { Clade } from '../../../core/indexed/relatives.ts';
import { leavesIn, type Span } from '../../../core/indexed/sight.ts';
import { grouped } from '../../../core/words.ts';
import { levelScale } from '../../../drawing/layout/timeAxis.ts';
import { segment, Strokes, type Mark } from '../../../drawing/marks.ts';
import { PALETTES, shadeAt, type Theme } from '../../../drawing/palette.ts';
import { setViewport, spanRound, viewportOf } from '../../../store/stage/viewpoint.ts';
import { useTheme } from '../../../store/theme.ts';
import { useStage } from '../useStage.ts';
import { CanvasPicture } from './Picture.tsx';
import styles from './stage.module.css';

/** The whole tree as a skyline: each pixel column rises to the earliest node among its leaves. */
function minimapMarks(
  { tree: { gaps }, minima, measures }: IndexedTree,
  { firstLeaf, lastLeaf }: Clade,
  width: number,
  height: number,
  theme: Theme,
): Mark[] {
  const columns = Math.min(width, lastLeaf - firstLeaf);
  const timeOf = levelScale([1, measures.levels], 1);
  const bars = new Strokes();
  for (let column = 0; column < columns; column++) {
    const [from, to] = [column, column + 1].map(
      (edge) => firstLeaf + Math.floor((edge * (lastLeaf - firstLeaf)) / columns),
    );
    const share = timeOf(gaps[earliestGap(minima, from, to)]);
    const x = ((column + 0.5) * width) / columns;
    bars.add(shadeAt(PALETTES[theme], share), segment(x, height, x, 2 + share * (height - 5)));
  }
  return bars.marks({ strokeWidth: 1, square: true });
}

const WIDTH = 150;
const HEIGHT = 28;

/** Shows where in the whole tree the view is. Dragging it moves the view. */
export default function Minimap({ indexed, clade }: { indexed: IndexedTree; clade: Clade }): ReactNode {
  const stage = useStage();
  const theme = useTheme();
  const ref = useRef<HTMLDivElement>(null);
  const scene = useMemo(
    () => ({ width: WIDTH, height: HEIGHT, marks: minimapMarks(indexed, clade, WIDTH, HEIGHT, theme) }),
    [indexed, clade, theme],
  );
  const n = leavesIn(clade);
  // The frame round what is in sight moves with every picture of a gesture, so it follows the store without React.
  useLayoutEffect(() => {
    const map = ref.current!;
    let framed: Span | undefined;
    const follow = (): void => {
      const { position } = viewportOf(stage.getState());
      if (shallow(position, framed)) return;
      framed = position;
      const { start, size } = position;
      const [before, last] = [start, start + size].map((share) => clade.firstLeaf + Math.round(share * n));
      map.ariaLabel = map.title = `Leaves ${grouped(before + 1)} to ${grouped(last)} are in sight`;
      map.querySelector('div')!.style.cssText = `left: min(${start * 100}%, 100% - 4px); width: ${size * 100}%`;
    };
    follow();
    return stage.subscribe(follow);
  }, [stage, clade, n]);
  const moveTo = ({ currentTarget, clientX, pointerId, buttons }: PointerEvent): void => {
    if (!buttons) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, width } = currentTarget.getBoundingClientRect();
    const { size } = viewportOf(stage.getState()).position;
    setViewport(stage, { position: spanRound((clientX - left) / width, size < 1 ? size : 0.1, n) }, false);
  };
  return (
    <div ref={ref} className={styles.minimap} role="img" onPointerDown={moveTo} onPointerMove={moveTo}>
      <CanvasPicture scene={scene} />
      <div />
    </div>
  );
}
