import { describe, expect, test } from 'vitest';
import { DIRECTIONS } from '../../../../../src/core/indexed/directions.ts';
import { indexTree } from '../../../../../src/core/indexed/indexedTree.ts';
import { leavesInSight, WHOLE } from '../../../../../src/core/indexed/sight.ts';
import { MODELS } from '../../../../../src/core/models/model.ts';
import { PARAMETERS } from '../../../../../src/core/tree/tree.ts';
import { restingLook } from '../../../../../src/drawing/look.ts';
import { PAPERS } from '../../../../../src/drawing/paper.ts';
import { sceneOf } from '../../../../../src/drawing/scene.ts';
import { DRAWING_OPTIONS } from '../../../../../src/formats/links/options.ts';
import { treeOfWord } from '../../../support/evolution.ts';
import { exported, species, subjectFor, textsOf, treeOf, withDates } from '../../../support/exports.ts';

const FORMATS = [
  ...['svg', 'png', 'tikz', 'gif'].map((format) => ({ format })),
  ...['svg', 'png', 'tikz'].map((format) => ({ format, steps: [2, 3] })),
];
const figure7 = indexTree('weak', treeOfWord([2, 3, 1, 1, 2, 3, 2]));

/** Every value of each option but its first, with what else it needs to show. */
const VARIANTS = {
  shape: [{ shape: true }],
  future: [{ future: true }],
  axis: ['linear', 'log', 'dates', 'depth'].map((axis) => ({ axis })),
  dateOrigin: ['present', 2020].map((dateOrigin) => ({ axis: 'dates', dateOrigin })),
  layout: DIRECTIONS.slice(1).map((layout) => ({ layout })),
  slanted: [{ slanted: true }],
  lens: PARAMETERS.map((lens) => ({ lens })),
  against: [{ lens: 'leftDepth', against: 'cherries' }],
  plot: [{ plot: true }],
  numbers: [{ numbers: true }],
};

describe.each(Object.keys(DRAWING_OPTIONS))('the option %s', (name) => {
  const trees = MODELS.map((model) => withDates(treeOf(model, 9)));
  const pairs = trees.flatMap((indexed) =>
    (VARIANTS[name] ?? []).map((variant) => [indexed, { ...variant, [name]: DRAWING_OPTIONS[name].initial }, variant]),
  );
  /** The parts of a picture that differ from those of another. */
  const changed = (a, b) => {
    const part = (marks, role) => JSON.stringify(marks.filter((mark) => mark.role === role));
    return [...new Set([...a, ...b].map(({ role }) => role))].filter((role) => part(a, role) !== part(b, role));
  };
  const onScreen = (indexed, options) => {
    const subject = subjectFor(indexed, { ...options, step: 3 });
    return sceneOf(indexed, {
      ...restingLook(subject.shown, subject.options),
      offer: undefined,
      width: 900,
      height: 370,
    }).marks;
  };

  test('is tried with a value that changes the screen', () => {
    expect(pairs.some(([indexed, off, on]) => changed(onScreen(indexed, off), onScreen(indexed, on)).length)).toBe(
      true,
    );
  });

  test.each(FORMATS)('changes %j wherever it changes the screen, or a caution says so', async (choices) => {
    for (const [indexed, ...both] of pairs) {
      const [off, on] = both.map((options) => exported(indexed, { ...options, step: 3 }, choices));
      const marksOf = ({ film, still }) =>
        film ? film.frameOf(film.shots.findLast(({ look }) => look.time === 3)).marks : still.marks;
      const parts = changed(...both.map((options) => onScreen(indexed, options)));
      if (on.cautions.some((caution) => caution.includes(name))) continue;
      expect(changed(marksOf(off), marksOf(on)), JSON.stringify(both)).toEqual(expect.arrayContaining(parts));
      if (parts.length > 0 && !on.film)
        expect(on.tikz ?? (await on.svg.text())).not.toBe(off.tikz ?? (await off.svg.text()));
    }
  });
});

test.each(Object.entries(PAPERS))('a picture for a %s has its width and type, and stays inside', async (_, paper) => {
  for (const model of MODELS)
    for (const layout of DIRECTIONS)
      for (const steps of [undefined, [1, 2, 3]]) {
        const { still, svg, cautions } = exported(treeOf(model, 8), { layout }, { format: 'svg', paper, steps });
        expect(await svg.text()).toContain(` width="${paper.width}cm"`);
        const [, type = paper.type] = /the type is ([\d.]+) pt/.exec(cautions.join()) ?? [];
        expect(12 * still.unit).toBeCloseTo(Number(type), 1);
        const points = still.marks.flatMap((mark) => mark.lines?.flat() ?? mark);
        expect(points.filter(({ x, y }) => !(x >= 0 && y >= 0 && x <= still.width && y <= still.height))).toEqual([]);
      }
});

test('a width that the type or the format cannot have is changed, with a caution', () => {
  const cautionsAt = (width, type) => exported(figure7, {}, { format: 'png', paper: { width, type } }).cautions;
  expect(cautionsAt(5, 36)).toEqual(['With 36 pt type, this picture is 19.1 cm wide at least.']);
  expect(cautionsAt(200, 9)).toEqual(['With 9 pt type, this picture is 105.8 cm wide at most.']);
});

test.each(DIRECTIONS)('with time %s, every name is whole or a caution says not', (layout) => {
  const indexed = treeOf('weak', 87, species);
  const steps = [indexed.measures.levels];
  for (const choices of FORMATS)
    for (const paper of [undefined, ...Object.values(PAPERS)]) {
      const { still, cautions } = exported(
        indexed,
        { layout },
        { ...choices, ...(paper && { paper }), steps: choices.steps && steps },
      );
      const whole = textsOf(still, 'name').filter((text) => /^Balaenoptera_\d+$/.test(text)).length;
      expect(cautions.join().includes('Newick holds them all')).toBe(whole < 87);
      if (!paper && choices.format !== 'gif') expect(whole).toBe(87);
    }
});

test.each(DIRECTIONS)('with time %s, a large named tree has a bounded SVG with some names', async (layout) => {
  for (const n of [2_200, 10_000, 30_000])
    for (const paper of [undefined, { width: 200, type: 5 }, { width: 200, type: 36 }]) {
      const { still, svg, cautions } = exported(
        treeOf('strong', n, species),
        { layout },
        { format: 'svg', ...(paper && { paper }) },
      );
      expect((Math.max(still.width, still.height) * still.unit * 96) / 72).toBeLessThan(32_767);
      expect(svg.size).toBeLessThan(3e6);
      expect(textsOf(still, 'name').length).toBeGreaterThan(40);
      if (n === 30_000) expect(cautions.join()).toMatch(/outline.*Only some of the names/);
    }
});

test('many steps in large type stay within the lengths that TeX has', () => {
  const steps = Array.from({ length: 12 }, (_, i) => i + 1);
  const { still, cautions } = exported(
    treeOf('weak', 24),
    {},
    { format: 'tikz', steps, paper: { width: 30, type: 36 } },
  );
  expect(still.height * still.unit).toBeLessThan(16_000);
  expect(cautions.join()).toContain('wide at least');
});

test('the paper’s Figures 5 and 7 each fit a page', () => {
  const figure5 = indexTree('strong', treeOfWord([2, 1, 1, 3, 3, 4, 3]));
  for (const [indexed, steps] of [
    [figure5, [1, 2, 3, 4, 5, 6, 7]],
    [figure7, [1, 2, 3]],
  ]) {
    const { pages } = exported(indexed, {}, { format: 'tikz', steps, paper: PAPERS.page, choices: false });
    expect(pages).toBe(1);
  }
});

test.each([
  ['axis', ({ role, kind }) => role === 'axis' && kind === 'text'],
  ['bands', ({ role, kind }) => role === 'axis' && kind === 'path'],
  ['matching', ({ role }) => role === 'matching'],
  ['plot', ({ role }) => role === 'plot'],
  ['sentences', ({ role, bold }) => role === 'sentence' && !bold],
])('the %s can be left out, and only by its own choice', (piece, isOfPiece) => {
  for (const without of ['axis', 'bands', 'matching', 'plot', 'sentences']) {
    const { still } = exported(treeOf('strong', 8), { plot: true }, { format: 'png', steps: [5], [without]: false });
    expect(still.marks.some(isOfPiece)).toBe(without !== piece);
  }
});

test('black and white has only greys, keeps every text, and tells levels without colour', () => {
  const paper = { ...PAPERS.page, blackAndWhite: true };
  const inGrey = (indexed, options) => exported(indexed, options, { format: 'png', paper }).still;
  const { marks } = inGrey(figure7, { step: 2, future: true });
  for (const { fill = '#000000', stroke = fill } of marks) expect(fill + stroke).toMatch(/^#(..)\1\1#(..)\2\2$/);
  const coloured = exported(figure7, { step: 2, future: true }, { format: 'png', paper: PAPERS.page }).still;
  expect(textsOf({ marks })).toEqual(textsOf(coloured));
  const bars = inGrey(treeOf('weak', 90)).marks.flatMap(({ role, lines = [] }) => (role === 'matching' ? lines : []));
  expect(new Set(bars.map(([from, to]) => from.y - to.y)).size).toBeGreaterThan(20);
  const dots = inGrey(treeOf('weak', 90), { axis: 'depth' }).marks.filter(({ role }) => role === 'node');
  expect(new Set(dots.map(({ fill }) => fill)).size).toBeGreaterThan(20);
});

test('the steps of the paper’s Figure 7 have their normalised blocks, with or without sentences', () => {
  const { still } = exported(
    figure7,
    {},
    { format: 'svg', steps: [1, 2, 3], paper: PAPERS.slide, sentences: false, choices: false },
  );
  expect(textsOf(still, 'sentence').join(' ')).toBe(
    'Level 1 of 3. Normalised: {1, 2} Level 2 of 3. Normalised: {2, 3} {1, 4, 5} Level 3 of 3. Normalised: {3, 4} {1, 5, 7} {2, 6}',
  );
});

test('played backwards, Steps and GIF start at the present', () => {
  const back = (picture) => textsOf(picture).filter((text) => text.endsWith('levels back.'));
  const headings = [0, 1, 2, 3].map((step) => `${step} of 3 levels back.`);
  const { still } = exported(figure7, { backwards: true }, { format: 'svg', steps: [0, 1, 2, 3] });
  expect(back(still)).toEqual(headings);
  expect(still.marks.filter(({ data }) => data?.leaf === 1)).toHaveLength(4);
  const { film } = exported(figure7, { backwards: true }, { format: 'gif' });
  expect([...new Set(film.shots.flatMap((shot) => back(film.frameOf(shot))))]).toEqual(headings);
  const times = film.shots.map(({ look }) => look.time);
  expect([times[0], times.at(-1), times]).toEqual([3, 0, times.toSorted((a, b) => b - a)]);
});

test('TikZ has our arrows, and lists the characters that it lacks', () => {
  const { tikz, cautions } = exported(figure7, { layout: 'right' }, { format: 'tikz' });
  expect([tikz.includes('time $\\rightarrow$'), cautions]).toEqual([true, []]);
  expect(
    exported(
      treeOf('weak', 3, (i) => `中${i}`),
      {},
      { format: 'tikz' },
    ).cautions.join(),
  ).toContain('for them: 中.');
});

test('the part in view counts its leaves', () => {
  const viewport = { ...WHOLE, position: { start: 10 / 87, size: 30 / 87 } };
  expect(leavesInSight(treeOf('weak', 87), { viewport })).toBe(30);
  expect(leavesInSight(figure7, { clade: { firstLeaf: 4, lastLeaf: 7 } })).toBe(4);
});
