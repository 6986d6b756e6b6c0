import { popcount } from './popcount.ts';

/**
 * A row of slots, all free at first, that are taken one at a time in O(log n) each.
 * It keeps counts in a binary heap over words of 32 slots, which holds ten million slots within the processor's cache.
 */
export class Slots {
  private readonly words: Int32Array;
  /** For each node of the heap, how many slots are taken under its left child. */
  private readonly takenOnLeft: Int32Array;

  constructor(size: number) {
    let length = 1;
    while (length * 32 < size) length *= 2;
    this.words = new Int32Array(length);
    this.takenOnLeft = new Int32Array(length);
  }

  /** Takes a slot, and returns how many free ones lie before it. */
  take(slot: number): number {
    const { words, takenOnLeft } = this;
    const word = slot >>> 5;
    const bit = 1 << (slot & 31);
    let taken = popcount(words[word] & ((bit - 1) | 0));
    words[word] |= bit;
    // The processor cannot predict whether a node is a left or a right child, so a bit mask replaces the branch.
    for (let node = (words.length + word) | 0; node > 1;) {
      const isRight = node & 1;
      node >>= 1;
      const onLeft = takenOnLeft[node];
      taken = (taken + (onLeft & -isRight)) | 0;
      takenOnLeft[node] = onLeft + (isRight ^ 1);
    }
    return slot - taken;
  }
}
