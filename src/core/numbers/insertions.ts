import { scratch } from './scratch.ts';

/** Stretches of this many items are finished in one word, with four bits for each. */
const SHORT = 8;

/**
 * The row that results when each item in turn is inserted with `before[i]` earlier items on its left, in O(n log n).
 * The row is left in `items`, and `before` is overwritten. It uses scratch slots 1 and 2.
 *
 * It deals the items into the two halves of the row, then each half into its quarters, and so on. Unlike a search
 * for each item's place, this reads memory in order and never waits for one answer before asking the next question.
 */
export function afterInsertions(items: Uint32Array, before: Uint32Array): Uint32Array {
  const n = items.length;
  let [from, to]: Insertions[] = [
    { items, before },
    { items: scratch(1, n), before: scratch(2, n) },
  ];
  let half = SHORT / 2;
  while (2 * half < n) half *= 2;
  for (; half >= SHORT; half >>= 1, [from, to] = [to, from]) deal(from, to, half);
  finish(from, to.items);
  if (to.items !== items) items.set(to.items);
  return items;
}

interface Insertions {
  items: Uint32Array;
  before: Uint32Array;
}

/** Splits every stretch in two, keeping the order of insertion on each side. */
function deal(
  { items, before }: Insertions,
  { items: dealtItems, before: dealtBefore }: Insertions,
  half: number,
): void {
  const n = items.length | 0;
  for (let start = 0; start < n; start += 2 * half) {
    const end = Math.min(start + 2 * half, n);
    // Going backwards, the places left free by later items are exactly those of the items present at that moment.
    let freeOnLeft = Math.min(half, end - start);
    let right = end;
    for (let i = end - 1; i >= start; i--) {
      // The processor cannot predict which side an item goes to, so a bit mask replaces the branch.
      const excess = (before[i] - freeOnLeft) | 0;
      const isLeft = excess >> 31;
      const skipped = freeOnLeft & isLeft;
      freeOnLeft = (freeOnLeft + isLeft) | 0;
      right = (right + ~isLeft) | 0;
      const place = ((start + freeOnLeft) & isLeft) | (right & ~isLeft);
      dealtItems[place] = items[i];
      dealtBefore[place] = (excess + skipped) | 0;
    }
  }
}

function finish({ items, before }: Insertions, row: Uint32Array): void {
  for (let start = 0; start < items.length; start += SHORT) {
    const length = Math.min(SHORT, items.length - start);
    let order = 0;
    for (let i = 0; i < length; i++) {
      const shift = 4 * before[start + i];
      const moved = order & (-1 << shift);
      order = (order ^ moved) | (i << shift) | (moved << 4);
    }
    for (let i = 0; i < length; i++, order >>>= 4) row[start + i] = items[start + (order & 15)];
  }
}
