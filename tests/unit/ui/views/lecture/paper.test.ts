import { expect, test, vi } from 'vitest';
import { readLecture } from '../../../../../src/formats/lecture/lecture.ts';
import { count, distribution, enumerate, fromPermutation, measure, sample, unrank } from '../../../../../src/index.ts';
import { faultsOf } from '../../../../../src/ui/views/lecture/faults.ts';
import { FIFTY_MINUTES } from '../../../../../src/ui/views/lecture/source.ts';
import { allDraws, growByDraws, measuresOf } from '../../../support/evolution.ts';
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

const { LN2, PI } = Math;
const CONSTANT = 1 + 0.5772156649 * LN2 - PI ** 2 / 12 - LN2 ** 2 / 2 - LN2 * Math.log(LN2);

function meanOf(model, parameter, n, power = 1) {
  const total = distribution(model, parameter, n).reduce((sum, trees, k) => sum + trees * BigInt(k ** power), 0n);
  return Number((total * 10n ** 9n) / count(model, n)) / 1e9;
}

test('the lecture has two parts, and every slide has a short heading, a note and no fault', () => {
  expect(title).toBe('Ranked Schröder trees');
  expect(slides.filter(({ heading }) => heading[0].tag === 'h1')).toHaveLength(2);
  expect(slides.flatMap(faultsOf)).toEqual([]);
  expect(slides.filter(({ title, notes }) => title.length > 60 || notes.length === 0)).toEqual([]);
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
    `variance is only ${(harmonic(100) - harmonic(100, 2) - 1 / 4).toFixed(1)}.`,
    `It is already about ${Math.round(meanOf('weak', 'levels', 100, 2) - meanOf('weak', 'levels', 100) ** 2)}.`,
    `With 30 leaves, ${100n - (200n * distribution('strong', 'rootLeaves', 30)[0] + count('strong', 30)) / (2n * count('strong', 30))}% of`,
    `exact mean $${Math.round(meanOf('weak', 'internalNodes', 8) * 47293)}/47293$`,
    `L\\ln L = ${CONSTANT.toFixed(3)}`,
    `About ${Math.round(meanOf('weak', 'levels', 100))} levels for 100 leaves`,
    `the mean for this size is about ${Math.round(meanOf('weak', 'levels', 30))}.`,
    `the exact ${count('weak', 8).toLocaleString('en')}`,
    `the printed formula gives ${(800 - Math.log(800)).toFixed(3)}`,
    `The corrected formula gives ${(800 - Math.LN2 * Math.log(800) - CONSTANT).toFixed(3)}`,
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

test('rank 66 is the star with its first two leaves split, and the compositions come in the order listed', () => {
  expect([...unrank('weak', 3, 2n).gaps]).toEqual([1, 1]);
  expect([...unrank('weak', 5, 66n).gaps]).toEqual([2, 1, 2, 1]);
  // Over the star, the gaps of level 1 cut the leaves into the composition's parts.
  const sums = range(0, 5).map((quotient) => {
    const stretches = unrank('weak', 5, BigInt(52 + 3 * quotient + 2)).gaps.join('');
    return stretches
      .split('1')
      .map(({ length }) => length + 1)
      .join('+');
  });
  expect(text.replaceAll('**', '')).toContain(sums.join(', '));
});

test('the tree that the class inverts is as its note says', () => {
  expect([...fromPermutation([1, 4, 2, 3, 5]).gaps]).toEqual([1, 2, 2, 1]);
});

test('the terms of the divergent series are as in the table', () => {
  const terms = [5, 10, 20, 30, 40].map((n) => Number((factorial(n) / 2 / 10 ** n).toPrecision(n === 30 ? 3 : 2)));
  const cells = [...terms.slice(0, 4), `${terms[4] / 1e6} million`];
  expect(text.replace(/ +/g, ' ')).toContain(cells.join(' | '));
});

test.each(range(4, 7))('the steps of the proofs of Theorems 9 and 10 hold with %i leaves', (n) => {
  const trees = allDraws(n).map((draws) => {
    const widens = range(3, n).map((i) => draws[i - 1] === i);
    const [W, D] = [widens, widens.map((wide, i) => wide && widens[i - 1])].map((all) => all.filter(Boolean).length);
    return { W, D, ...measuresOf(growByDraws(draws)) };
  });
  const mean = (value) => average(trees.map(value));
  expect(trees.filter(({ W, D, binaryNodes }) => binaryNodes !== n - 1 - 2 * W + D)).toEqual([]);
  const meanD = mean(({ D }) => D);
  expect(meanD).toBeCloseTo(1 / 3 - 1 / n, 9);
  for (const other of ['W', 'D']) {
    const covariance = mean((tree) => (tree.D - meanD) * tree[other]);
    expect(covariance).toBeGreaterThan(0);
    expect(covariance).toBeLessThan(3 * meanD);
  }
  const pairs = range(2, n - 1).map((k) => ((2 * k) / factorial(k + 1)) * (k - 1) * (k - 2) * k * (k + 1));
  expect(mean(({ rootLeaves }) => rootLeaves * (rootLeaves - 1))).toBeCloseTo(
    pairs.reduce((sum, term) => sum + term) / (n * (n - 1)) + 2 / factorial(n - 2),
    9,
  );
});

const blocksOf = ({ body }) =>
  body
    .filter(({ type }) => type === 'block_open')
    .map(({ info }) => info.replace(/lemma|proposition|corollary/, 'theorem'));
const shownText = ({ source }) => source.split('\nNote:')[0];

test('each numbered result stands in a block, and each such block has its proof beneath it', () => {
  const stating = slides.filter(
    (slide) => /^(Theorem|Proposition|Corollary)/.test(slide.title) || blocksOf(slide).includes('theorem'),
  );
  expect(
    stating.filter((slide) => !blocksOf(slide).join().endsWith('theorem,proof')).map(({ title }) => title),
  ).toEqual([]);
});

test.each([
  [2, 'Schröder trees'],
  [13, 'The map M,'],
  [27, 'Theorem 6'],
  [37, 'Weakly increasing'],
  [47, 'The map M′'],
  [56, 'Theorem 14'],
  [64, 'Three questions'],
])('links to slide %i still open “%s”', (number, subject) => {
  expect(slides[number - 1].title).toContain(subject);
});

const TALK = FIFTY_MINUTES.split(',')
  .map((stretch) => stretch.split('-').map(Number))
  .flatMap(([from, to = from]) => slides.slice(from - 1, to));

test.each([
  ['shape', '**shape**'],
  ['ranked', '**ranked**'],
  ['generating function', '**exponential generating function**'],
  ['level', '**level**'],
  ['t_n', 'Let $t_n$'],
  ['widen', '**widen**'],
  ['draw', '**draw**'],
  ['X_n', 'Let $X_n$'],
  ['H_n', 'With $H_n ='],
  ['weak tree', '**weak tree**'],
  ['g_n', 'Let $g_n$'],
  ['block', '**blocks**'],
  ['B_', '**ordered Bell number**'],
  ['gap', '**gaps**'],
  ['ormalise', '**Normalise:**'],
  ['\\rho', '\\rho(u) ='],
])('in the talk of fifty minutes, the first slide that has %s defines it', (term, definition) => {
  expect(TALK.map(shownText).find((shown) => shown.replace(/^#\/.*/gm, '').includes(term))).toContain(definition);
});

test('the talk of fifty minutes has about twenty slides, and ends with the reading', () => {
  expect(TALK.length).toBeLessThanOrEqual(22);
  expect(TALK.at(-1).title).toBe('What to read next');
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
