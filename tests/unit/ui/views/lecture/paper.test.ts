import { expect, test, vi } from 'vitest';
import { readLecture } from '../../../../../src/formats/lecture/lecture.ts';
import { count, distribution, enumerate, measure, sample, unrank } from '../../../../../src/index.ts';
import { faultsOf } from '../../../../../src/ui/views/lecture/faults.ts';
import text from '../../../../../src/ui/views/lecture/paper.md?raw';

// The figures load the app's stores, which expect a page.
vi.hoisted(() => {
  vi.stubGlobal('location', { hash: '', href: 'http://localhost/' });
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
});

const { slides, title } = readLecture(text);
const titled = (name) => slides.find((slide) => new RegExp(`${name}\\b`).test(slide.title));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const factorial = (n) => range(1, n).reduce((product, i) => product * i, 1);
const harmonic = (n, power = 1) => range(1, n).reduce((sum, i) => sum + i ** -power, 0);
const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function meanOf(model, parameter, n) {
  const total = distribution(model, parameter, n).reduce((sum, trees, k) => sum + trees * BigInt(k), 0n);
  return Number((total * 10n ** 9n) / count(model, n)) / 1e9;
}

test('the lecture has two parts, and every slide has a short heading, a note and no fault', () => {
  expect(title).toBe('Ranked Schröder trees');
  expect(slides.filter(({ heading }) => heading[0].tag === 'h1')).toHaveLength(2);
  expect(slides.flatMap(faultsOf)).toEqual([]);
  expect(slides.filter(({ title, notes }) => title.length > 50 || notes.length === 0)).toEqual([]);
});

test('each of the paper’s statements, figures and algorithms is in a heading', () => {
  const names = [
    'Definition 1',
    ...[2, 4, 5].map((i) => `Proposition ${i}`),
    ...[3, 7].map((i) => `Corollary ${i}`),
    ...[6, ...range(8, 16)].map((i) => `Theorem ${i}`),
    ...range(1, 8).map((i) => `Figure ${i}`),
    ...[1, 2].map((i) => `Algorithm ${i}`),
  ];
  expect(names.filter((name) => !titled(name))).toEqual([]);
});

test.each([
  ['Figure 2', { leaves: 30, internalNodes: 27 }],
  ['Figure 6', { leaves: 30, levels: 16 }],
])('both trees of %s have the paper’s measures', (name, measures) => {
  const trees = titled(name).figures.map(({ link }) => {
    const { model, n, seed } = Object.fromEntries(new URLSearchParams(link.split('?')[1]));
    return measure(sample(model, Number(n), { seed: Number(seed) }));
  });
  expect(trees).toMatchObject([measures, measures]);
});

test.each(range(3, 7))('the strong laws hold over all trees with %i leaves', (n) => {
  const trees = [...enumerate('strong', n)].map(measure);
  const mean = (value) => average(trees.map(value));
  const nodes = n - harmonic(n) + 1 / 2;
  expect(trees).toHaveLength(factorial(n) / 2);
  expect(mean((tree) => tree.internalNodes)).toBeCloseTo(nodes, 9);
  expect(mean((tree) => (tree.internalNodes - nodes) ** 2)).toBeCloseTo(harmonic(n) - harmonic(n, 2) - 1 / 4, 9);
  expect(mean((tree) => tree.rootLeaves)).toBeCloseTo((2 * Math.floor(Math.E * factorial(n - 1))) / factorial(n), 9);
  expect(mean((tree) => tree.binaryNodes)).toBeCloseTo(n + 7 / 3 - 2 * harmonic(n) - 1 / n, 9);
  for (const k of range(2, n - 1))
    expect(mean((tree) => Number(tree.rootArity === k))).toBeCloseTo((2 * k) / factorial(k + 1), 9);
});

test('the numbers in the text are the library’s', () => {
  const row = (model, parameter, n) => distribution(model, parameter, n).slice(1).join(', ');
  const phrases = [
    `The row is ${row('strong', 'internalNodes', 5)},`,
    `Row 5 is ${row('weak', 'levels', 5)}.`,
    `down a column: ${range(3, 6)
      .map((n) => distribution('strong', 'rootArity', n)[2])
      .join(', ')}.`,
    `expect ${Math.round(1000 - harmonic(1000) + 1 / 2)} nodes`,
    `takes about ${Math.round(meanOf('strong', 'levels', 100))} levels`,
    `About ${Math.round(meanOf('weak', 'levels', 100))} levels for 100 leaves`,
    `the mean for this size is about ${Math.round(meanOf('weak', 'levels', 30))}.`,
    `\\approx ${meanOf('strong', 'rootLeaves', 12).toFixed(2)}$`,
    `the exact ${count('weak', 8).toLocaleString('en')}`,
    `The paper’s formula gives ${(800 - Math.log(800)).toFixed(3)}`,
    `The corrected formula gives ${(800 - Math.LN2 * Math.log(800) - 0.591).toFixed(3)}`,
  ];
  expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
  expect(Math.round(factorial(7) / (2 * Math.LN2 ** 8))).toBe(Number(count('weak', 8)));
});

test('no tree shows its permutation or its blocks before the slide that defines them', () => {
  const at = (name) => slides.indexOf(titled(name));
  const early = [...slides.slice(0, at('The map M')), ...slides.slice(at('Weakly'), at('The runners'))];
  const trees = early.flatMap(({ figures }) => figures).filter(({ link }) => link.includes('/explore'));
  expect(trees.length).toBeGreaterThan(0);
  expect(trees.filter(({ link }) => !link.includes('part=bare'))).toEqual([]);
});

test('rank 60 is the star with its first and last leaves split', () => {
  expect([...unrank('weak', 3, 2n).gaps]).toEqual([1, 1]);
  expect([...unrank('weak', 5, 60n).gaps]).toEqual([2, 1, 1, 2]);
});

test.each([
  ['\\[ t_n = n!/2 \\]', 0],
  ['So \\(\\alpha\\) grows.', 0],
  ['So \\(\\alfa\\) grows.', 1],
  ['By $\\eqref{a}$,\n<b>so</b>\n$$ b\n<!-- c', 4],
  ['A \\[bracket\\] and \\[a\\_b\\], and $$a \\\\[2pt] = b$$', 0],
])('the editor flags %j %i times', (text, count) => {
  expect(faultsOf(readLecture(text).slides[0])).toHaveLength(count);
});
