import { useState } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { nodeAt } from '../../../core/indexed/relatives.ts';
import { samePart, type TreePart } from '../../../core/indexed/treePart.ts';
import { WHOLE, type Span } from '../../../drawing/look.ts';
import type { Command } from '../../commands/commands.ts';
import { narrowestSpan, spanRound } from './span.ts';

/** Where the user is looking and pointing. Both start afresh with each tree. */
export interface Viewpoint {
  span: Span;
  pointed?: TreePart;
  setSpan(span: Span): void;
  point(part: TreePart | undefined): void;
  /** Points at a part, and pans if it is out of sight. */
  reveal(part: TreePart | undefined): void;
  /** Points at a leaf, and zooms in until its neighbours' names can be read. */
  zoomTo(leaf: number): void;
  commands: Record<'zoomIn' | 'zoomOut' | 'fit' | 'panLeft' | 'panRight', Command>;
}

const READABLE_LEAVES = 40;

/** How far across the finished tree a part stands, in leaves. */
function placeOf(indexed: IndexedTree, { kind, index }: TreePart): number | undefined {
  if (kind === 'level') return undefined;
  if (kind === 'value') return indexed.permutation!.values.indexOf(index) + 0.5;
  if (kind === 'node') return (index + nodeAt(indexed.minima, index).lastGap) / 2 + 1;
  return index + (kind === 'leaf' ? 0.5 : 1);
}

export function useViewpoint(indexed: IndexedTree): Viewpoint {
  const [stored, setStored] = useState<{ of: WeakRef<IndexedTree>; span: Span; pointed?: TreePart }>();
  // A weak reference lets a huge tree be freed once another has taken its place.
  const { span = WHOLE.position, pointed = undefined } = stored?.of.deref() === indexed ? stored : {};
  const update = (changes: { span?: Span; pointed?: TreePart }): void =>
    setStored((old) => ({
      ...(old?.of.deref() === indexed ? old : { of: new WeakRef(indexed), span: WHOLE.position }),
      ...changes,
    }));
  const n = indexed.measures.leaves;
  const move = (shift: number, factor: number) => (): void =>
    update({ span: spanRound(span.start + span.size * (0.5 + shift), span.size * factor, n) });
  const whole = span.size >= 1;
  return {
    span,
    pointed,
    setSpan: (span) => update({ span }),
    point(part) {
      if (!samePart(part, pointed)) update({ pointed: part });
    },
    reveal(part) {
      const place = part && !whole ? placeOf(indexed, part) : undefined;
      const hidden = place !== undefined && Math.abs(place / n - span.start - span.size / 2) > span.size * 0.48;
      update({ pointed: part, span: hidden ? spanRound(place / n, span.size, n) : span });
    },
    zoomTo: (leaf) =>
      update({
        pointed: { kind: 'leaf', index: leaf },
        span: spanRound((leaf + 0.5) / n, Math.min(span.size, READABLE_LEAVES / n), n),
      }),
    commands: {
      zoomIn: { label: 'Zoom in', keys: ['+', '='], run: move(0, 0.5), disabled: span.size <= narrowestSpan(n) },
      zoomOut: { label: 'Zoom out', keys: ['-'], run: move(0, 2), disabled: whole },
      fit: { label: 'Fit', keys: ['0'], run: () => update({ span: WHOLE.position }), disabled: whole },
      panLeft: { label: 'Pan left', keys: ['Shift+ArrowLeft'], run: move(-0.2, 1) },
      panRight: { label: 'Pan right', keys: ['Shift+ArrowRight'], run: move(0.2, 1) },
    },
  };
}
