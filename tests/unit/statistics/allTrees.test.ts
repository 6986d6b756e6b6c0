import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { count, read, statistics, unrank } from '../../../src/index.ts';
import { writeAllTrees } from '../../../src/worker/exportText.ts';

const textOf = (format, model, n) => writeAllTrees({ format, model, n }).blob.text();

test.each([
  ['strong', 'permutation'],
  ['weak', 'partition'],
])('a CSV of all %s trees has each rank with its %s and its statistics', async (model, column) => {
  for (const n of [2, 5]) {
    const rows = Papa.parse(await textOf('csv', model, n), { header: true, skipEmptyLines: true }).data;
    expect(rows).toHaveLength(Number(count(model, n)));
    rows.forEach(({ rank, [column]: text, ...values }, i) => {
      const tree = unrank(model, n, BigInt(i));
      expect(rank).toBe(String(i));
      expect(read(text)[0].tree.gaps).toEqual(tree.gaps);
      expect(Object.entries(values).map(([name, value]) => [name, Number(value)])).toEqual(
        Object.entries(statistics(model, tree)),
      );
    });
  }
});

test('a Sage list has the trees in rank order', async () => {
  const listOf = (...items) => `trees = [\n${items.map((item) => `    ${item},\n`).join('')}]\n`;
  expect(await textOf('sage', 'strong', 3)).toBe(
    listOf('Permutation([3, 1, 2])', 'Permutation([1, 3, 2])', 'Permutation([1, 2, 3])'),
  );
  expect(await textOf('sage', 'weak', 3)).toBe(
    listOf('OrderedSetPartition([[1], [2]])', 'OrderedSetPartition([[2], [1]])', 'OrderedSetPartition([[1, 2]])'),
  );
  expect(await textOf('sage', 'weak', 1)).toBe(listOf('OrderedSetPartition([])'));
});

test('a size with too many trees is refused', () => {
  expect(() => textOf('csv', 'weak', 10)).toThrow('saving all weak trees');
});
