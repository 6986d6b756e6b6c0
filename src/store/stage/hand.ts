// Ask mode, in which the user takes the tree's next step. It serves both to ask a class and to build a tree by hand.
import {
  MAX_EDITED_LEAVES,
  moveElement,
  moveNode,
  moveValue,
  nextLevel,
  takeBack,
  takeStep,
} from '../../core/indexed/edits.ts';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { nodeAt, type Clade } from '../../core/indexed/relatives.ts';
import { gapsAppeared, isGrowing, type Shown } from '../../core/indexed/shown.ts';
import type { TreePart } from '../../core/indexed/treePart.ts';
import { attempt } from '../../core/inputError.ts';
import { rulesOf } from '../../core/models/model.ts';
import { ancestorOf, type NamedTree } from '../../core/tree/ancestor.ts';
import { sameTree, type RankedTree } from '../../core/tree/tree.ts';
import { readWhole } from '../../text/wholeNumber.ts';
import { goTo } from './player.ts';
import { show } from './showTree.ts';
import {
  awaitsChoice,
  canGrowByHand,
  leavesSoFar,
  runOf,
  shownOf,
  stepOf,
  type Stage,
  type StageState,
} from './state.ts';

export function toggleAsk(stage: Stage, changes: Partial<StageState> = {}): void {
  const { options } = stage.getState();
  stage.setState({ playing: false, options: { ...options, ask: !options.ask }, ...changes });
}

/** Nodes, values and elements move only in a finished tree. */
export function canMoveParts(state: StageState): boolean {
  const { measures } = state.current!.indexed;
  return state.options.ask && stepOf(state) === runOf(state).steps && measures.leaves <= MAX_EDITED_LEAVES;
}

/** How many leaves each leaf is to become. A strong step has no picks, as one press takes it. */
export function picksOf(state: StageState): number[] | undefined {
  if (!rulesOf(state.current!.model).ties || !canGrowByHand(state)) return undefined;
  return state.picks ?? Array<number>(leavesSoFar(state)).fill(1);
}

/** Runs an edit, and shows the error message if the edit is refused. Returns whether it succeeded. */
function tryMove(stage: Stage, move: (state: StageState) => void): boolean {
  stage.setState({ refusal: undefined });
  const { refusal } = attempt(() => move(stage.getState()));
  if (refusal !== undefined) stage.setState({ refusal });
  return refusal === undefined;
}

function replaceTree(stage: Stage, edited: NamedTree, changes: Partial<StageState> = {}): void {
  const state = stage.getState();
  const { model, indexed } = state.current!;
  if (sameTree(edited.tree, indexed.tree)) return;
  const sight = { clade: state.sight.clade };
  void show(stage, { model, source: { kind: 'given', ...edited } }, 'hand', { sight, ...changes });
}

/** The clade on screen, once a step has been taken from the tree as it stands. */
function cladeAfter(shown: Shown, grown: RankedTree): Clade | undefined {
  const { indexed, timeline, step, clade } = shown;
  if (!clade) return undefined;
  const oldGaps = indexTree(indexed.model, grown)
    .blocks.order.slice(0, timeline.leavesAt(step) - 1)
    .sort();
  const [first, last] = [clade.firstLeaf, clade.lastLeaf].map((leaf) => gapsAppeared(shown, 0, leaf));
  return { firstLeaf: (oldGaps[first - 1] ?? -1) + 1, lastLeaf: oldGaps[last] ?? grown.gaps.length };
}

/** Takes a strong step's draw or a weak step's picks. A choice that differs from the tree's own makes a new tree. */
function take(stage: Stage, choice: () => number[]): boolean {
  return tryMove(stage, (state) => {
    const shown = { ...shownOf(state), step: stepOf(state) };
    const { indexed, timeline, step } = shown;
    const soFar = ancestorOf(indexed, timeline.leavesAt(step));
    const grown = takeStep(indexTree(indexed.model, soFar.tree, soFar.names), choice());
    if (isGrowing(shown) && sameTree(grown.tree, ancestorOf(indexed, timeline.leavesAt(step + 1)).tree))
      return goTo(stage, step + 1, { held: step + 1 === timeline.steps, guess: 'own' });
    const motion = { phase: 'choose', chooses: true, byHand: true } as const;
    const guess = isGrowing(shown) ? 'other' : undefined;
    replaceTree(stage, grown, { motion, guess, sight: { clade: cladeAfter(shown, grown.tree) } });
  });
}

/** Until the split is made, each change of the picks is a step of Undo. */
export function setPicks(stage: Stage, picks: number[] | undefined): void {
  const state = stage.getState();
  const pickHistory = { past: [...(state.pickHistory?.past ?? []), state.picks], future: [] };
  stage.setState({ picks, pickHistory, selected: undefined, refusal: undefined });
}

/** Takes a choice: a place for a strong step's new value, or a leaf that a weak step is to split once more. */
export function choose(stage: Stage, choice: number): void {
  const picks = picksOf(stage.getState());
  if (!picks) take(stage, () => [choice]);
  else setPicks(stage, picks.with(choice - 1, picks[choice - 1] + 1));
}

/** How long to wait for another digit, if the digits so far could start the number of another choice. */
const DIGIT_WAIT_MS = 900;
const digitTimers = new WeakMap<Stage, ReturnType<typeof setTimeout>>();

/** A weak step has a choice for each leaf. A strong one has one more, except that the first leaf has only place 2. */
function choicesOf(state: StageState): { first: number; last: number } {
  const leaves = leavesSoFar(state);
  return picksOf(state) ? { first: 1, last: leaves } : { first: leaves === 1 ? 2 : 1, last: leaves + 1 };
}

/** Takes the number that has been typed so far, if there is one. */
export function takeDigits(stage: Stage): void {
  const { digits } = stage.getState();
  if (digits === undefined) return;
  stage.setState({ digits: undefined, preview: undefined });
  const { first, last } = choicesOf(stage.getState());
  // The first step of a strong tree has only choice 2, but typing 1 takes that choice too.
  if (Number(digits) >= 1 && Number(digits) <= last) choose(stage, Math.max(first, Number(digits)));
  else stage.setState({ refusal: `There is no choice ${digits}. They run from ${first} to ${last}.` });
}

/** Typing a choice's number takes that choice, even if it is off screen or the last step is still animating. */
export function typeDigit(stage: Stage, digit: string): void {
  const state = stage.getState();
  if (!awaitsChoice(state)) return;
  clearTimeout(digitTimers.get(stage));
  const digits = (state.digits ?? '') + digit;
  const number = Number(digits);
  const mayGoOn = number > 0 && 10 * number <= choicesOf(state).last;
  stage.setState({ digits, preview: mayGoOn && !picksOf(state) ? number : undefined });
  if (mayGoOn) digitTimers.set(stage, setTimeout(takeDigits, DIGIT_WAIT_MS, stage));
  else takeDigits(stage);
}

export function splitPicked(stage: Stage): void {
  takeDigits(stage);
  const picks = picksOf(stage.getState())!;
  take(stage, () => (picks.length === 1 ? [Math.max(2, picks[0])] : picks));
}

/** Takes a step that was typed: a place, or how many leaves each leaf becomes. Returns whether it was a step. */
export function takeTyped(stage: Stage, text: string): boolean {
  const name = picksOf(stage.getState()) ? 'Each part' : 'A place';
  return take(stage, () => (text.match(/[^\s,+]+/g) ?? [text]).map((word) => Number(readWhole(word, name))));
}

/** Moves a value to a position, or a node or an element to a level. */
export function movePart(stage: Stage, part: TreePart, place: number): void {
  const move = part.kind === 'value' ? moveValue : part.kind === 'node' ? moveNode : moveElement;
  tryMove(stage, ({ current }) => replaceTree(stage, move(current!.indexed, part.index, place), { selected: part }));
}

export function shiftSelected(stage: Stage, by: 1 | -1): void {
  const { current, selected } = stage.getState();
  const { indexed } = current!;
  const { kind, index } = selected!;
  const place =
    kind === 'value'
      ? MATCHING[indexed.model].positionOf(indexed, selected!) + by
      : nextLevel(indexed, index, kind === 'node' ? nodeAt(indexed.minima, index).lastGap : index, by);
  movePart(stage, selected!, place);
}

export function takeBackStep(stage: Stage): void {
  tryMove(stage, ({ current }) => replaceTree(stage, takeBack(current!.indexed)));
}

export function startFromOneLeaf(stage: Stage): void {
  replaceTree(stage, { tree: { gaps: new Uint32Array(0) } }, { sight: {} });
}
