import { expect, test } from 'vitest';
import { cellsOf, latexOf } from '../../../src/figures/laws/grid.ts';
import { toCsv } from '../../../src/formats/write/csv.ts';

const grid = {
  title: '2^height',
  legend: 'Counts.',
  file: 'grid',
  rows: [
    ['n', '-1', '1/2'],
    ['8', { count: 20160, share: 1, cell: '8,-1' }, undefined],
  ],
};

test('a table saves as CSV with plain numbers, and 0 for an empty cell', () => {
  expect(toCsv(cellsOf(grid))).toBe('n,-1,1/2\r\n8,20160,0\r\n');
});

test('a table saves as LaTeX, in which a typed formula stays text', () => {
  expect(latexOf(grid)).toContain('\\hline\n8 & 20,160 &  \\\\\n\\end{tabular}');
  expect(latexOf(grid)).not.toContain('2^height');
});
