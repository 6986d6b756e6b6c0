import { expect, test } from 'vitest';
import { afterInsertions } from '../../../../src/core/numbers/insertions.ts';
import { Random } from '../../../../src/core/numbers/random.ts';

// The sizes lie either side of the stretch that is finished in one word, and of its doublings.
test.each([0, 1, 2, 7, 8, 9, 15, 16, 17, 25, 100, 1024, 1025])('%i insertions give what splicing a list does', (n) => {
  const random = new Random(n);
  for (const choose of [() => 0, (i) => i, (i) => i >> 1, (i) => random.below(i + 1)]) {
    const items = Uint32Array.from({ length: n }, () => random.bits());
    const before = items.map((_, i) => choose(i));
    const row = [];
    items.forEach((item, i) => row.splice(before[i], 0, item));
    expect([...afterInsertions(items, before)]).toEqual(row);
  }
});
