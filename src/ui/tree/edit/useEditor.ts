import { useState } from 'react';
import {
  moveElement,
  moveNode,
  moveValue,
  nextLevel,
  splitLeaves,
  takeBack,
  widenNewest,
  type Edited,
} from '../../../core/indexed/edits.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { nodeAt } from '../../../core/indexed/relatives.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { samePart, type TreePart } from '../../../core/indexed/treePart.ts';
import { InputError } from '../../../core/inputError.ts';
import { sameTree, type RankedTree } from '../../../core/tree/tree.ts';
import type { Command } from '../../commands/commands.ts';
import type { FigureProps } from '../stage/Figure.tsx';

export interface Editor {
  /** The node, value or element that the next move applies to. */
  selected?: TreePart;
  picked: number[];
  refusal?: string;
  /** What a figure of the tree needs in order to be edited. */
  figure: Pick<FigureProps, 'picked' | 'onPick' | 'onDrop' | 'step' | 'grownFrom' | 'lightStep'>;
  commands: Record<'split' | 'widen' | 'earlier' | 'later' | 'takeBack' | 'undo' | 'redo' | 'restart', Command>;
}

interface State {
  /** The tree that the rest is about. When another comes from outside, the editor starts afresh. */
  of: RankedTree;
  past: Edited[];
  future: Edited[];
  picked: number[];
  selected?: TreePart;
  refusal?: string;
  grew?: boolean;
}

function moved(indexed: IndexedTree, { kind, index }: TreePart, place: number): Edited {
  if (kind === 'value') return moveValue(indexed, index, place);
  return kind === 'node' ? moveNode(indexed, index, place) : moveElement(indexed, index, place);
}

function nextPlace(indexed: IndexedTree, { kind, index }: TreePart, direction: number): number {
  if (kind === 'value') return indexed.permutation!.values.indexOf(index) + direction;
  return nextLevel(indexed, index, kind === 'node' ? nodeAt(indexed.minima, index).lastGap : index, direction);
}

/** Building by hand, with undo and redo. The caller keeps the tree, and must show each one it is handed. */
export function useEditor(indexed: IndexedTree, onChange: (edited: Edited) => void): Editor {
  const { tree, names, measures, permutation } = indexed;
  const [stored, setState] = useState<State>();
  const state = stored && sameTree(stored.of, tree) ? stored : { of: tree, past: [], future: [], picked: [] };
  const { past, future, refusal, grew } = state;
  // A value means nothing in a partition, nor an element in a permutation.
  const selected = state.selected?.kind === (permutation ? 'gap' : 'value') ? undefined : state.selected;
  const picked = measures.leaves === 1 ? [0] : state.picked;

  const go = (to: Edited, rest: Partial<State>): void => {
    setState({ of: to.tree, past: [...past, { tree, names }], future: [], picked: [], ...rest });
    onChange(to);
  };
  const attempt = (move: () => Edited, rest: Partial<State> = {}): void => {
    try {
      const edited = move();
      if (!sameTree(edited.tree, tree)) go(edited, rest);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setState({ ...state, ...rest, grew, refusal: error.message });
    }
  };
  const onPick = (part: TreePart): void => {
    const calm = { ...state, refusal: undefined, selected: undefined, picked: [] };
    if (part.kind === 'level') return setState(calm);
    if (part.kind !== 'leaf') return setState({ ...calm, selected: samePart(part, selected) ? undefined : part });
    const others = picked.filter((leaf) => leaf !== part.index);
    if (others.length < picked.length) return setState({ ...calm, picked: others });
    if (!permutation || others.length === 0) return setState({ ...calm, picked: [...others, part.index] });
    setState({
      ...calm,
      picked: [part.index],
      refusal: `In a strong tree one leaf splits at a time, so only leaf ${part.index + 1} is picked now.`,
    });
  };
  const shift = (direction: number) => (): void =>
    attempt(() => moved(indexed, selected!, nextPlace(indexed, selected!, direction)), { selected });
  const [back, forth] = selected?.kind === 'value' ? ['Move left', 'Move right'] : ['Move earlier', 'Move later'];
  const { steps } = timelineOf(indexed);
  const widens = (): Edited => widenNewest(indexed, selected?.kind === 'node' ? selected.index : undefined);
  return {
    selected,
    picked,
    refusal,
    figure: {
      picked,
      onPick,
      onDrop: (part, place) => attempt(() => moved(indexed, part, place), { selected: part }),
      step: steps,
      grownFrom: grew ? steps - 1 : undefined,
      lightStep: grew,
    },
    commands: {
      split: { label: 'Split', keys: ['x'], run: () => attempt(() => splitLeaves(indexed, picked), { grew: true }) },
      widen: { label: 'Add a leaf', keys: ['w'], run: () => attempt(widens, { grew: permutation !== undefined }) },
      earlier: { label: back, keys: ['u', 'ArrowUp', 'ArrowLeft'], disabled: !selected, run: shift(-1) },
      later: { label: forth, keys: ['d', 'ArrowDown', 'ArrowRight'], disabled: !selected, run: shift(1) },
      takeBack: { label: 'Take back the last step', keys: ['Backspace'], run: () => attempt(() => takeBack(indexed)) },
      undo: {
        label: 'Undo',
        keys: ['Ctrl+z'],
        disabled: past.length === 0,
        run: () => go(past.at(-1)!, { past: past.slice(0, -1), future: [...future, { tree, names }] }),
      },
      redo: {
        label: 'Redo',
        keys: ['Ctrl+y', 'Ctrl+Shift+z'],
        disabled: future.length === 0,
        run: () => go(future.at(-1)!, { future: future.slice(0, -1) }),
      },
      restart: {
        label: 'Start from one leaf',
        disabled: measures.leaves === 1,
        run: () => go({ tree: { gaps: new Uint32Array(0) } }, {}),
      },
    },
  };
}
