import { useMemo, useState } from 'react';
import type { Direction } from '../../../core/indexed/directions.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../core/indexed/matching.ts';
import type { Clade } from '../../../core/indexed/relatives.ts';
import {
  cladeAround,
  isWhole,
  leavesIn,
  WHOLE,
  wholeTree,
  type Sight,
  type ZoomWindow,
} from '../../../core/indexed/sight.ts';
import { samePart, type TreePart } from '../../../core/indexed/treePart.ts';
import { mostlyDistinct } from '../../../core/tree/names.ts';
import { CLOSEST_NAMES, NAMED_SPACING, SMALLEST_NAME } from '../../../drawing/projection/nameLines.ts';
import { leftOutText } from '../../../text/caption.ts';
import type { Command } from '../../commands/commands.ts';
import type { FigureProps } from './Figure.tsx';
import { movedSpan, narrowest, spanRound } from './zoom.ts';

/** Where the user is looking and pointing. */
export interface Viewpoint {
  clade?: Clade;
  window: ZoomWindow;
  pointed?: TreePart;
  /** Says so if a list of names that scrolls is not all in sight. */
  leftOut?: string;
  /** What a figure needs in order to be looked into. */
  figure: Pick<FigureProps, 'window' | 'clade' | 'glidesWindow' | 'onWindow' | 'onRoom' | 'onOpen' | 'onPoint'>;
  showClade(clade: Clade | undefined): void;
  /** Points at a part, and pans if it is out of sight. */
  reveal(part: TreePart | undefined): void;
  /** Points at a leaf, and zooms in until its neighbours' names can be read. */
  zoomTo(leaf: number): void;
  commands: Record<
    'zoomIn' | 'zoomOut' | 'stretch' | 'squeeze' | 'fit' | 'panBack' | 'panOn' | 'panEarlier' | 'panLater',
    Command
  >;
}

const READABLE_LEAVES = 40;
const MOST_SCROLLED = 600;

/** How far across the finished tree a part stands, in leaves. */
function placeOf(indexed: IndexedTree, part: TreePart): number | undefined {
  const { kind, index } = part;
  if (kind === 'level') return undefined;
  if (kind === 'value') return MATCHING[indexed.model].positionOf(indexed, part) + 0.5;
  return index + (kind === 'node' ? indexed.positions[index] : kind === 'leaf' ? 0.5 : 1);
}

interface Props {
  sight: Sight;
  setSight(sight: Sight): void;
  direction?: Direction;
  /** Whether to start with only as many leaves in sight as leave their names readable. */
  scrolls?: boolean;
}

export function useViewpoint(indexed: IndexedTree, { sight, setSight, direction = 'down', scrolls }: Props): Viewpoint {
  // A weak reference lets a huge tree be freed once another has taken its place.
  const [pointing, setPointing] = useState<{ of: WeakRef<IndexedTree>; part?: TreePart }>();
  const pointed = pointing?.of.deref() === indexed ? pointing.part : undefined;
  const [room, onRoom] = useState<number>();
  const [glidesWindow, setGlides] = useState(false);
  const clade = useMemo(() => cladeAround(indexed, sight.clade), [indexed, sight.clade]);
  const { firstLeaf } = clade ?? wholeTree(indexed);
  const n = leavesIn(clade ?? wholeTree(indexed));
  const listed = scrolls && room !== undefined;
  const worthScrolling = useMemo(
    () => n <= MOST_SCROLLED && indexed.names !== undefined && mostlyDistinct(indexed.names, firstLeaf, n),
    [indexed.names, firstLeaf, n],
  );
  const crowded = listed && worthScrolling && room / n < SMALLEST_NAME + 1;
  const readable = crowded ? room / n / NAMED_SPACING : 1;
  const window = useMemo(
    () => sight.window ?? { ...WHOLE, position: { start: 0, size: readable } },
    [sight.window, readable],
  );

  const look = (changes: Partial<ZoomWindow>, glides: boolean = true): void => {
    setGlides(glides);
    setSight({ clade: sight.clade, window: { ...window, ...changes } });
  };
  const point = (part: TreePart | undefined): void => {
    if (!samePart(part, pointed)) setPointing({ of: new WeakRef(indexed), part });
  };
  const showClade = (shown: Clade | undefined): void => {
    point(undefined);
    setSight({ clade: shown && { firstLeaf: shown.firstLeaf, lastLeaf: shown.lastLeaf } });
  };
  const move =
    (axis: keyof ZoomWindow, factor: number, shift: number = 0) =>
    (): void => {
      // Most of a tree's splits are late, so time is stretched from its end.
      const anchor = axis === 'time' && window.time.start + window.time.size > 0.999 ? 1 : 0.5;
      look({ [axis]: movedSpan(window[axis], factor, anchor + shift, anchor, narrowest(axis, n)) });
    };
  const closest = (axis: keyof ZoomWindow): boolean => window[axis].size <= narrowest(axis, n);
  const [across, along] =
    direction === 'right'
      ? [
          ['Up', 'Down'],
          ['Left', 'Right'],
        ]
      : [
          ['Left', 'Right'],
          ['Up', 'Down'],
        ];
  const pan = (axis: keyof ZoomWindow, arrow: string, shift: number): Command => ({
    label: `Pan ${arrow.toLowerCase()}`,
    keys: [`Shift+Arrow${arrow}`],
    run: move(axis, 1, shift),
  });
  return {
    clade,
    window,
    pointed,
    leftOut: listed ? leftOutText(window.position, n, room / n / window.position.size < CLOSEST_NAMES) : undefined,
    figure: {
      window,
      clade,
      glidesWindow,
      onRoom,
      onOpen: showClade,
      onPoint: point,
      onWindow: (next) => look(next, false),
    },
    showClade,
    reveal(part) {
      point(part);
      const { start, size } = window.position;
      const place = part && size < 1 ? placeOf(indexed, part) : undefined;
      const share = ((place ?? NaN) - firstLeaf) / n;
      if (Math.abs(share - start - size / 2) > size * 0.48) look({ position: spanRound(share, size, n) });
    },
    zoomTo(leaf) {
      point({ kind: 'leaf', index: leaf });
      const all = indexed.measures.leaves;
      setSight({
        window: {
          ...WHOLE,
          position: spanRound((leaf + 0.5) / all, Math.min(window.position.size * n, READABLE_LEAVES) / all, all),
        },
      });
    },
    commands: {
      zoomIn: { label: 'Zoom in', keys: ['+', '='], run: move('position', 0.5), disabled: closest('position') },
      zoomOut: { label: 'Zoom out', keys: ['-'], run: move('position', 2), disabled: window.position.size >= 1 },
      stretch: { label: 'Stretch time', keys: ['>'], run: move('time', 0.5), disabled: closest('time') },
      squeeze: { label: 'Squeeze time', keys: ['<'], run: move('time', 2), disabled: window.time.size >= 1 },
      fit: { label: 'Fit', keys: ['0'], run: () => look(WHOLE), disabled: isWhole(window) },
      panBack: pan('position', across[0], -0.2),
      panOn: pan('position', across[1], 0.2),
      panEarlier: pan('time', along[0], -0.2),
      panLater: pan('time', along[1], 0.2),
    },
  };
}
