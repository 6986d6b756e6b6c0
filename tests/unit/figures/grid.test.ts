import { expect, test } from 'vitest';
import { cellsOf, gridPicture, latexOf } from '../../../src/figures/laws/grid.ts';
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

const guessed = {
  ...grid,
  legend: 'Left-to-right minima = k. The guess is ⌊2n÷3⌋-1.',
  conclusion: { headline: 'It is right.', detail: 'It is checked up to 8 leaves, not proved.' },
  guess: '⌊2n÷3⌋-1',
  rows: [
    ['Height →\nCherries ↓', 'Guess', 'Verdict', 'k = 1'],
    ['2', '1/2', false, undefined],
    ['3', '1', true, undefined],
  ],
};

test('in CSV, a guess and its verdict have a cell each, and the corner is one line', () => {
  expect(toCsv(cellsOf(guessed))).toBe(
    'Height → Cherries ↓,Guess: ⌊2n÷3⌋-1,Verdict,k = 1\r\n2,1/2,wrong,0\r\n3,1,right,0\r\n',
  );
});

test('in LaTeX, the caption has the conclusion, n and k are mathematics, and every sign has a glyph', () => {
  expect(latexOf(guessed)).toContain('Left-{}to-{}right minima = $k$. The guess is floor(2$n$/3)$-$1.');
  expect(latexOf(guessed)).toContain('not proved.}');
  expect(latexOf(guessed)).toContain('Verdict & $k$ = 1');
});

test('in LaTeX, a wide table goes on in a further one, which repeats the first column', () => {
  const values = Array.from({ length: 10 }, (_, k) => String(1_000_000 + k));
  const tex = latexOf({ ...grid, rows: [['n', ...values]] });
  expect(tex.match(/^\$n\$ & /gm)).toHaveLength(2);
  expect(tex.match(/1,000,00\d/g).join()).toBe(values.map((value) => Number(value).toLocaleString('en')).join());
  expect(tex).toContain(', continued. ');
});

test('as a picture, a wide table keeps every value and the size of its type', () => {
  const values = Array.from({ length: 30 }, (_, k) => String(100 + k));
  const [narrow, wide] = [400, 4000].map((width) => gridPicture({ ...grid, rows: [['n', ...values]] }, width));
  const numbers = ({ marks }) => marks.filter(({ text }) => values.includes(text));
  expect(numbers(narrow).map(({ text }) => text)).toEqual(values);
  expect(numbers(narrow).map(({ size }) => size)).toEqual(numbers(wide).map(({ size }) => size));
  expect(Math.max(...numbers(narrow).map(({ x }) => x))).toBeLessThan(400);
});
