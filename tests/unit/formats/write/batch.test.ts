import { expect, test } from 'vitest';
import { treeOf } from '../../../../src/core/models/source.ts';
import { batchText, checkBatch } from '../../../../src/formats/write/batch.ts';
import { read, sample } from '../../../../src/index.ts';
import { measuresOf, nestedOf } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';
import { specOf } from '../../support/specOf.ts';

const BATCH = { format: 'newick', model: 'weak', n: 12, bias: 0.5, seed: 7, trees: 30 };
const written = (changes) => [...batchText({ ...BATCH, ...changes })].join('');

test.each([0.5, 1, Infinity])('with bias %s, each Newick line holds the tree that its link opens', (bias) => {
  const text = written({ bias });
  const linked = [...text.matchAll(/^\[(.*)\]/gm)].map(([, link]) => treeOf(specOf(link).source).tree);
  expect(linked).toHaveLength(30);
  expect(read(text).map(({ tree }) => tree)).toEqual(linked);
});

test('each CSV row holds the parameters of the tree with its seed', () => {
  const [header, ...rows] = written({ format: 'csv' })
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  expect(rows).toHaveLength(30);
  rows.forEach((row, i) => {
    const { model, bias, seed, ...measures } = Object.fromEntries(
      header.map((name, j) => [name, j ? Number(row[j]) : row[j]]),
    );
    expect([model, bias, seed]).toEqual(['weak', 0.5, 7_000_000 + i]);
    expect(measures).toEqual(measuresOf(nestedOf([...sample(model, 12, { seed, bias }).gaps])));
  });
});

test('a batch is refused just past its limits', () => {
  const check = (changes) => () => checkBatch({ ...BATCH, ...changes });
  expect(check({ n: 100, trees: 100_000 })).not.toThrow();
  expect(check({ format: 'csv', n: 1_000, trees: 100_000 })).not.toThrow();
  expect(refusal(check({ n: 2, trees: 100_001 })).message).toContain('100,001 is past it');
  expect(refusal(check({ n: 101, trees: 100_000 })).message).toContain('99,009 trees');
  expect(refusal(check({ trees: 0 })).message).toContain('at least 1');
  expect(refusal(check({ seed: 1e9 })).message).toContain('seed');
});
