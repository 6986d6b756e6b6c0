// The stage's zoom and pan, and the parts that are hovered or selected.
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import type { Clade } from '../../core/indexed/relatives.ts';
import { isGrowing } from '../../core/indexed/shown.ts';
import { leavesIn, WHOLE, wholeTree, type Span, type Viewport } from '../../core/indexed/sight.ts';
import { isMovable, isShown, rootOf, samePart, type TreePart } from '../../core/indexed/treePart.ts';
import { mostlyDistinct } from '../../core/tree/names.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { TIME_DIRECTIONS } from '../../drawing/directions/all.ts';
import { NAMED_SPACING, SMALLEST_NAME } from '../../drawing/projection/nameLines.ts';
import { canMoveParts } from './hand.ts';
import { shownOf, type Stage, type StageState } from './state.ts';

const READABLE_LEAVES = 40;
const MOST_SCROLLED = 600;

/** The closest zoom shows a thousandth of the time axis, or two leaves. */
export function narrowest(axis: keyof Viewport, leaves: number): number {
  return axis === 'time' ? 1e-3 : Math.min(0.5, 2 / leaves);
}

/** The span of the leaves that has a given size round a given middle, without passing the tree's ends. */
export function spanRound(middle: number, wanted: number, leaves: number): Span {
  const size = clamp(wanted, narrowest('position', leaves), 1);
  return { start: clamp(middle - size / 2, 0, 1 - size), size };
}

export function pointedOf({ hovered, selected }: StageState): TreePart | undefined {
  return hovered ?? selected;
}

/** The clade on screen, or else the whole tree. The viewport is relative to this clade. */
export function cladeOf(state: StageState): Clade {
  return shownOf(state).clade ?? wholeTree(state.current!.indexed);
}

/** Whether the leaves are a list of names, which scrolls rather than shrink. */
export function listsNames({ current, options, neverScrolls }: StageState): boolean {
  return !neverScrolls && TIME_DIRECTIONS[options.layout].listsNames === true && current!.indexed.names !== undefined;
}

/** Until the user zooms, a long list of names shows only as many as can be read, round the root. */
export function viewportOf(state: StageState): Viewport {
  const { sight, leavesRoom = Infinity } = state;
  const { indexed } = state.current!;
  if (sight.viewport || !listsNames(state) || isGrowing(shownOf(state))) return sight.viewport ?? WHOLE;
  const clade = cladeOf(state);
  const n = leavesIn(clade);
  if (n > MOST_SCROLLED || leavesRoom / n >= SMALLEST_NAME + 1 || !mostlyDistinct(indexed.names!, clade.firstLeaf, n))
    return WHOLE;
  const root = (placeOf(indexed, rootOf(shownOf(state)))! - clade.firstLeaf) / n;
  return { ...WHOLE, position: spanRound(root, leavesRoom / n / NAMED_SPACING, n) };
}

/** Whether dragging up and down moves the viewport, so that it must not scroll the page. */
export function pansUpright(state: StageState): boolean {
  const { position, time } = viewportOf(state);
  return time.size < 1 || (position.size < 1 && TIME_DIRECTIONS[state.options.layout].upright === 'across');
}

export function setViewport(stage: Stage, changes: Partial<Viewport>, viewportGlides: boolean = true): void {
  const state = stage.getState();
  stage.setState({ sight: { ...state.sight, viewport: { ...viewportOf(state), ...changes } }, viewportGlides });
}

/** The viewport's span along one axis, scaled, and with the point at fraction `from` of it moved to fraction `to`. */
export function movedSpan(state: StageState, axis: keyof Viewport, factor: number, from: number, to: number): Span {
  const old = viewportOf(state)[axis];
  const size = clamp(old.size * factor, narrowest(axis, leavesIn(cladeOf(state))), 1);
  return { start: clamp(old.start + from * old.size - to * size, 0, 1 - size), size };
}

/** Scales the viewport along one axis by a factor, and moves it by a share of itself. */
export function moveViewport(stage: Stage, axis: keyof Viewport, factor: number, shift: number = 0): void {
  const state = stage.getState();
  const span = viewportOf(state)[axis];
  // Most of a tree's splits are late, so time is stretched from its end.
  const anchor = axis === 'time' && span.start + span.size > 0.999 ? 1 : 0.5;
  setViewport(stage, { [axis]: movedSpan(state, axis, factor, anchor + shift, anchor) });
}

export function showClade(stage: Stage, clade: Clade | undefined): void {
  stage.setState({ sight: { clade: clade && { firstLeaf: clade.firstLeaf, lastLeaf: clade.lastLeaf } } });
}

/** Sets the hovered part. A part that has not appeared yet cannot be hovered, even if it is drawn in grey. */
export function hover(stage: Stage, part: TreePart | undefined): void {
  const state = stage.getState();
  const hovered = part && isShown(shownOf(state), part) ? part : undefined;
  if (!samePart(hovered, state.hovered)) stage.setState({ hovered });
}

/** Selects a node to show its clade or, in Ask mode, a part to move. Selecting the same part again deselects it. */
export function select(stage: Stage, part: TreePart): void {
  const state = stage.getState();
  const selectable = state.options.ask ? canMoveParts(state) && isMovable(part) : part.kind === 'node';
  const selected = selectable && isShown(shownOf(state), part) && !samePart(part, state.selected) ? part : undefined;
  stage.setState({ selected, refusal: undefined });
}

/** A part's position across the finished tree, measured in leaves. */
function placeOf(indexed: IndexedTree, part: TreePart): number | undefined {
  const { kind, index } = part;
  if (kind === 'level') return undefined;
  if (kind === 'value') return MATCHING[indexed.model].positionOf(indexed, part) + 0.5;
  return index + (kind === 'node' ? indexed.positions[index] : kind === 'leaf' ? 0.5 : 1);
}

/** Hovers a part, and pans to it if it is outside the viewport. */
export function reveal(stage: Stage, part: TreePart | undefined): void {
  hover(stage, part);
  const state = stage.getState();
  const { start, size } = viewportOf(state).position;
  const clade = cladeOf(state);
  const place = part && size < 1 ? placeOf(state.current!.indexed, part) : undefined;
  const share = ((place ?? NaN) - clade.firstLeaf) / leavesIn(clade);
  if (Math.abs(share - start - size / 2) > size * 0.48)
    setViewport(stage, { position: spanRound(share, size, leavesIn(clade)) });
}

/** Highlights a leaf of the finished tree, and zooms in until its neighbours' names can be read. */
export function findLeaf(stage: Stage, leaf: number): void {
  const state = stage.getState();
  const all = state.current!.indexed.measures.leaves;
  const inSight = Math.min(viewportOf(state).position.size * leavesIn(cladeOf(state)), READABLE_LEAVES);
  const sight = { viewport: { ...WHOLE, position: spanRound((leaf + 0.5) / all, inSight / all, all) } };
  stage.setState({ found: leaf, hovered: { kind: 'leaf', index: leaf }, at: undefined, playing: false, sight });
}
