import { expect, test } from 'vitest';
import { earliestGap, minimaOf, nextBelow, previousBelow } from '../../../../src/core/indexed/minima.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { range } from '../../support/evolution.ts';

test('the searches agree with a scan of the word, from every gap and for every bound', () => {
  forAll(anyGapWord(40), (word) => {
    const minima = minimaOf(Uint32Array.from(word));
    for (const bound of range(1, Math.max(0, ...word) + 1)) {
      const starts = range(0, word.length);
      const walled = [...word, 0];
      expect(starts.map((from) => nextBelow(minima, from, bound))).toEqual(
        starts.map((from) => walled.findIndex((level, gap) => gap >= from && level < bound)),
      );
      expect(starts.map((from) => previousBelow(minima, from - 1, bound))).toEqual(
        starts.map((from) => word.findLastIndex((level, gap) => gap < from && level < bound)),
      );
    }
  });
});

test('the earliest gap of every stretch is its leftmost minimum', () => {
  forAll(anyGapWord(40), (word) => {
    const minima = minimaOf(Uint32Array.from(word));
    const stretches = range(1, word.length).flatMap((to) => range(0, to - 1).map((from) => [from, to]));
    expect(stretches.map(([from, to]) => earliestGap(minima, from, to))).toEqual(
      stretches.map(([from, to]) => word.indexOf(Math.min(...word.slice(from, to)), from)),
    );
  });
});
