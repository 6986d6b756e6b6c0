// Asking the class and building by hand are one thing: the user takes the next step of the tree on screen.
import { useMemo, useState } from 'react';
import {
  MAX_EDITED_LEAVES,
  moveElement,
  moveNode,
  moveValue,
  nextLevel,
  takeBack,
  takeStep,
} from '../../../core/indexed/edits.ts';
import { indexTree, type IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../core/indexed/matching.ts';
import { nodeAt } from '../../../core/indexed/relatives.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import { samePart, type TreePart } from '../../../core/indexed/treePart.ts';
import { InputError } from '../../../core/inputError.ts';
import { rulesOf } from '../../../core/models/model.ts';
import { ancestorOf, type NamedTree } from '../../../core/tree/ancestor.ts';
import { levelCount, sameTree, type RankedTree } from '../../../core/tree/tree.ts';
import { readWhole } from '../../../formats/read/wholeNumber.ts';
import { choiceText } from '../../../text/handText.ts';
import type { Command } from '../../commands/commands.ts';
import type { Transport } from '../player/transport.ts';
import type { Asking } from '../player/useBeats.ts';
import type { FigureProps } from '../stage/Figure.tsx';

export interface Hand {
  /** Unset while the tree has too many leaves for another step. */
  asking?: Asking;
  /** Whether a step is picked leaf by leaf and then made, rather than taken with one press. */
  picks: boolean;
  /** The node, value or element that the next move applies to. */
  selected?: TreePart;
  refusal?: string;
  /** Takes a step that was typed: a place, or how many leaves each leaf becomes. Returns whether it was a step. */
  type(text: string): boolean;
  figure: Pick<FigureProps, 'onPick' | 'onDrop' | 'onChoose' | 'onPreview' | 'choiceLabel'>;
  commands: Record<'split' | 'clear' | 'earlier' | 'later' | 'takeBack' | 'undo' | 'redo' | 'restart', Command>;
}

export interface Keeper {
  /** Must show each tree that it is handed, at its last step. */
  onChange(edited: NamedTree): void;
  /** Returns a way to bring back what is on screen now. */
  snapshot(): () => void;
}

interface Snapshot {
  tree: RankedTree;
  restore(): void;
}

interface State {
  /** The tree that the rest is about. When another comes from outside, all starts afresh. */
  of: RankedTree;
  past: Snapshot[];
  future: Snapshot[];
  grew?: boolean;
  /** What is under way at one step. */
  pending?: { step: number; parts?: number[]; draw?: number; selected?: TreePart; refusal?: string };
}

function moved(indexed: IndexedTree, { kind, index }: TreePart, place: number): NamedTree {
  if (kind === 'value') return moveValue(indexed, index, place);
  return kind === 'node' ? moveNode(indexed, index, place) : moveElement(indexed, index, place);
}

function nextPlace(indexed: IndexedTree, part: TreePart, direction: number): number {
  const { kind, index } = part;
  if (kind === 'value') return MATCHING[indexed.model].positionOf(indexed, part) + direction;
  return nextLevel(indexed, index, kind === 'node' ? nodeAt(indexed.minima, index).lastGap : index, direction);
}

export function useHand(
  indexed: IndexedTree,
  { timeline, step, goTo }: Transport,
  { onChange, snapshot }: Keeper,
): Hand {
  const { model, tree } = indexed;
  const [stored, setState] = useState<State>();
  const state: State =
    stored && (stored.of === tree || sameTree(stored.of, tree)) ? stored : { of: tree, past: [], future: [] };
  const { past, future } = state;
  const pending = state.pending?.step === step ? state.pending : undefined;
  const count = timeline.leavesAt(step);
  const { ties } = rulesOf(model);
  const open = !isLarge(indexed) && count < MAX_EDITED_LEAVES;
  const movable = step === timeline.steps && count <= MAX_EDITED_LEAVES;
  const ones = useMemo(() => (ties && open ? Array<number>(count).fill(1) : undefined), [ties, open, count]);
  const parts = ones && (pending?.parts ?? ones);
  // A value means nothing in a partition, nor an element in a permutation.
  const selected =
    pending?.selected?.kind === (MATCHING[model].inGaps ? 'value' : 'gap') ? undefined : pending?.selected;

  const pend = (next: Omit<NonNullable<State['pending']>, 'step'>): void =>
    setState({ ...state, pending: { step, ...next } });
  const here = (): Snapshot => ({ tree, restore: snapshot() });
  const onScreen = (): IndexedTree => {
    const { tree, names } = ancestorOf(indexed, count);
    return indexTree(model, tree, names);
  };
  const attempt = (
    move: () => NamedTree,
    { grew, selected }: { grew?: boolean; selected?: TreePart } = {},
  ): boolean => {
    try {
      const edited = move();
      const isOwnStep =
        grew && step < timeline.steps && sameTree(edited.tree, ancestorOf({ tree }, timeline.leavesAt(step + 1)).tree);
      if (isOwnStep) {
        pend({});
        goTo(step + 1, false);
      }
      if (isOwnStep || sameTree(edited.tree, tree)) return true;
      const last = ties ? levelCount(edited.tree) : edited.tree.gaps.length;
      setState({ of: edited.tree, past: [...past, here()], future: [], grew, pending: { step: last, selected } });
      onChange(edited);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      pend({ ...pending, selected, refusal: error.message });
      return false;
    }
  };
  const travel = (to: Snapshot, rest: Pick<State, 'past' | 'future'>): void => {
    setState({ of: to.tree, ...rest });
    to.restore();
  };
  const take = (choice: () => number[]): boolean => attempt(() => takeStep(onScreen(), choice()), { grew: true });
  const shift = (direction: number) => (): boolean =>
    attempt(() => moved(indexed, selected!, nextPlace(indexed, selected!, direction)), { selected });
  const [back, forth] = selected?.kind === 'value' ? ['Move left', 'Move right'] : ['Move earlier', 'Move later'];
  return {
    asking: open ? { grown: state.grew ? tree : undefined, draw: pending?.draw, parts } : undefined,
    picks: ties,
    selected,
    refusal: pending?.refusal,
    type: (text) =>
      take(() =>
        text
          .trim()
          .split(/[\s,+]+/)
          .map((word) => Number(readWhole(word, ties ? 'Each part' : 'A place'))),
      ),
    figure: {
      onChoose: (choice) =>
        parts ? pend({ parts: parts.with(choice - 1, parts[choice - 1] + 1) }) : take(() => [choice]),
      onPreview: ties ? undefined : (draw) => pend({ ...pending, draw }),
      choiceLabel: (choice) => choiceText(count, choice, parts?.[choice - 1]),
      onPick: (part) =>
        pend({
          selected:
            movable && part.kind !== 'level' && part.kind !== 'leaf' && !samePart(part, selected) ? part : undefined,
        }),
      onDrop: movable ? (part, place) => attempt(() => moved(indexed, part, place), { selected: part }) : undefined,
    },
    commands: {
      split: {
        label: 'Split',
        keys: ['x'],
        disabled: !open,
        run: () => take(() => (count === 1 && parts![0] === 1 ? [2] : parts!)),
      },
      clear: { label: 'Clear', disabled: !pending?.parts, run: () => pend({}) },
      earlier: { label: back, keys: ['u'], run: shift(-1) },
      later: { label: forth, keys: ['d'], run: shift(1) },
      takeBack: {
        label: 'Take back the last step',
        keys: ['Backspace'],
        disabled: !movable,
        run: () => attempt(() => takeBack(indexed)),
      },
      undo: {
        label: 'Undo',
        keys: ['Ctrl+z'],
        disabled: past.length === 0,
        run: () => travel(past.at(-1)!, { past: past.slice(0, -1), future: [...future, here()] }),
      },
      redo: {
        label: 'Redo',
        keys: ['Ctrl+y', 'Ctrl+Shift+z'],
        disabled: future.length === 0,
        run: () => travel(future.at(-1)!, { past: [...past, here()], future: future.slice(0, -1) }),
      },
      restart: {
        label: 'Start from one leaf',
        disabled: tree.gaps.length === 0,
        run: () => attempt(() => ({ tree: { gaps: new Uint32Array(0) } })),
      },
    },
  };
}
