import { expect, test, vi } from 'vitest';
import { readLink } from '../../../src/formats/links/link.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));
vi.stubGlobal('location', { hash: '', href: 'http://localhost/' });
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
const { figureRefusal, readFigure, stepsAt } = await import('../../../src/figures/readFigure.ts');
const figures = Object.values(await import('../../../src/figures/list.ts'));

test.each(figures)('$part is found by its link, and its page has one main figure', (figure) => {
  const { page } = figure.link;
  expect(readFigure(readLink(`#/${page}?part=${figure.part}`)).figure).toBe(figure);
  expect(figures.filter(({ link, main }) => link.page === page && main)).toHaveLength(1);
});

test.each([
  ['explore?part=bare', 'evolution'],
  ['catalogue?n=2', 0],
  ['catalogue?n=4&group=levels', 3],
  ['catalogue?n=8&group=shape', 4],
  ['catalogue/growth?n=7', 5],
  ['catalogue/growth?model=weak&n=5&rank=60', 2],
  ['catalogue/equations?n=5&part=recurrence', 4],
  ['learn/histories', 1],
  ['laws?n=0', 0],
])('the steps of %s are known before anything is drawn', (link, steps) => {
  expect(stepsAt(readLink(`#/${link}`))).toBe(steps);
});

test.each([
  ['parameter=height', 'chart'],
  ['against=height', 'joint'],
  ['ask=matches', 'matches'],
  ['guess=n', 'triangle'],
  ['parameter=height-cherries', 'triangle'],
])('a link to Laws with %s and no part shows the %s', (query, part) => {
  expect(readFigure(readLink(`#/laws?${query}`)).figure.part).toBe(part);
});

test.each([
  ['#/explore?perm=2,1', '2 comes before 1'],
  ['#/explore?perm=1,2,3&at=4', 'the moment with 4 leaves, but the tree has 3'],
  ['#/explore?n=8&seed=1&clade=4,9', 'ends at leaf 9, but the tree has 8 leaves'],
  ['#/laws?part=how', 'no part called “how”'],
  ['#/lecture/paper', 'no page called'],
  ['#/constructor', 'no page called'],
  ['#/explore?kept=a', 'one browser only'],
])('%s cannot be a figure', (link, words) => {
  expect(figureRefusal(link)).toContain(words);
});
