import { expect, test } from 'vitest';
import { Random } from '../../../../src/core/numbers/random.ts';
import { Slots } from '../../../../src/core/numbers/slots.ts';
import { range } from '../../support/evolution.ts';

// The sizes lie either side of a word of 32 slots, and of a power of two of words.
test.each([1, 2, 31, 32, 33, 63, 64, 65, 97, 1024, 1025])('%i slots behave like a list of the free ones', (size) => {
  for (const seed of range(1, 4)) {
    const random = new Random(seed);
    const slots = new Slots(size);
    const free = range(0, size - 1);
    while (free.length > 0) {
      const before = random.below(free.length);
      const [slot] = free.splice(before, 1);
      expect(slots.take(slot)).toBe(before);
    }
  }
});
