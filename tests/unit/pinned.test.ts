// Links are printed in handouts, so what is here must hold in every release. Those that need a browser are in
// tests/browser/pinned.spec.js. Add rows for new parameters. If a row fails, mend the app.
import { expect, test, vi } from 'vitest';
import { INITIAL_OPTIONS, readOptions } from '../../src/formats/links/options.ts';
import { matchingText } from '../../src/text/matchingText.ts';
import { WORDING } from '../../src/text/models.ts';
import { openTab } from './support/fakeTab.ts';
import { alertsOf, pageAt, textOf } from './support/pageAt.ts';

vi.mock('../../src/worker/main.ts?worker', () => import('./support/fakeWorker.ts'));

test.each(
  [
    ['catalogue/counts', '47,293'],
    ['catalogue/map?n=5&rank=20&shape=1&turn=30&tilt=10', 'associahedron', '4 internal nodes and 3 weak histories'],
    ['learn', 'One shape, many histories'],
    ['learn/histories', '1. One shape'],
    ['learn/growing', '2. A leaf at a time'],
    ['learn/permutations?screen=2', '3. Trees are permutations', 'The rule'],
    ['learn/partitions', '4. Ties'],
    ['learn/sampling', '› 5. '],
    ['learn/huge', '› 6. '],
    ['practice?model=both&task=build&n=7&seed=1&count=8&exercise=2', 'Exercise 2 of 8', '2 | 1 | 5 | 3 4 6'],
  ].map(([link, ...texts]) => [link, texts]),
)('#/%s keeps its meaning', async (link, texts) => {
  const html = await pageAt(link);
  for (const text of texts) expect(textOf(html)).toContain(text);
  expect(alertsOf(html)).toEqual([]);
});

const TREES = [
  [
    'model=weak&n=30&seed=7',
    'Ordered partition',
    '22 | 19 | 23 | 1 6 | 17 | 14 | 13 | 24 28 | 3 29 | 9 | 12 25 | 27 | 18 20 | 8 21 | 7 16 | 11 | 15 26 | 5 | 2 4 | 10',
  ],
  ['model=weak&n=14&seed=7&bias=0.2', 'Ordered partition', '6 13 | 3 5 | 4 10 12 | 1 7 9 11 | 8 | 2'],
  ['model=strong&n=8&seed=7&bias=Infinity&as=weak', 'Ordered partition', '2 | 4 | 5 | 3 | 1 | 7 | 6'],
  ['model=weak&n=8&rank=123', 'Ordered partition', '2 | 3 5 | 1 | 4 | 6 | 7'],
  ['model=strong&n=8&rank=123', 'Permutation', '5 7 4 8 6 3 1 2'],
  ['perm=4,1,2,5,3,8,6,7&at=5', 'Permutation', '4 1 2 5 3 8 6 7'],
  ['partition=3,4|1,5,7|2,6', 'Ordered partition', '3 4 | 1 5 7 | 2 6'],
  ['partition=', 'Ordered partition', '[]'],
];

async function visit(query) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const tab = await openTab(`#/explore?${query}`);
  await tab.settle();
  vi.advanceTimersByTime(1_000);
  const { model, indexed } = tab.explore.getState().current;
  expect(tab.useNotice.getState().notice).toBeUndefined();
  return { name: WORDING[model].matching, text: matchingText(model, indexed.tree), hash: tab.entry.hash };
}

test.each(TREES)('%s gives its tree, and is written back as it came', async (query, name, text) => {
  expect(await visit(query)).toEqual({ name, text, hash: `#/explore?${query}` });
});

test.each([
  ['shape=1', { shape: true }],
  ['future=1', { future: true }],
  ...['linear', 'log', 'dates', 'depth'].map((axis) => [`axis=${axis}`, { axis }]),
  ['dates=present', { dateOrigin: 'present' }],
  ['dates=2020.5', { dateOrigin: 2020.5 }],
  ...['down', 'right', 'radial'].map((layout) => [`layout=${layout}`, { layout }]),
  ['branches=slanted', { slanted: true }],
  ['lens=internalNodes', { lens: 'internalNodes' }],
  ['plot=1', { plot: true }],
  ['lens=leftDepth&against=leftMinima', { lens: 'leftDepth', against: 'leftMinima' }],
  ['numbers=1', { numbers: true }],
])('%s sets its drawing option, and no other', (query, changes) => {
  expect(readOptions(new URLSearchParams(query))).toEqual({ value: { ...INITIAL_OPTIONS, ...changes } });
});

test('a link may have its commas and bars escaped', async () => {
  expect(await visit('partition=3%2C4%7C1%2C5%2C7%7C2%2C6')).toMatchObject({
    name: 'Ordered partition',
    text: '3 4 | 1 5 7 | 2 6',
  });
});
