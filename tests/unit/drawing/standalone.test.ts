import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../src/core/models/model.ts';
import { packNames } from '../../../src/core/tree/names.ts';
import { segment } from '../../../src/drawing/marks.ts';
import { toSvg } from '../../../src/drawing/output/svgFile.ts';
import { texText } from '../../../src/drawing/output/texText.ts';
import { toTikz } from '../../../src/drawing/output/tikz.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { exportLook } from '../../../src/drawing/standalone.ts';
import { AWKWARD_NAMES } from '../support/awkwardNames.ts';
import { range } from '../support/evolution.ts';

const namesFor = (n) => range(1, n).map((i) => `${AWKWARD_NAMES[i % AWKWARD_NAMES.length]} ${i}`);
const named = (model, names) => indexTree(model, sample(model, names.length, { seed: 1 }), packNames(names));
const sheetFor = (indexed, look = {}) => sceneOf(indexed, exportLook(indexed, { outline: false, ...look }));

test.each([1, 2, 9, 100, 101, 270, 700])(
  'a picture of %i leaves shows every name whole, or says that it does not',
  (n) => {
    const names = namesFor(n);
    for (const [model, direction] of [
      ['strong', 'down'],
      ['weak', 'down'],
      ['strong', 'right'],
      ['weak', 'radial'],
    ]) {
      for (const maxWidth of [1_200, 4_000, Infinity]) {
        const indexed = named(model, names);
        const options = exportLook(indexed, { outline: false, directions: { [direction]: 1 } }, maxWidth);
        const shown = sceneOf(indexed, options).marks.flatMap(({ angle, text }) => (angle === undefined ? [] : text));
        expect(options.width).toBeLessThanOrEqual(maxWidth);
        expect(sceneOf(indexed, options).lostNames.size > 0).toBe(shown.length < n);
        if (maxWidth === Infinity) expect(shown).toEqual(names);
      }
    }
  },
);

test('a name too long for any picture is reported', () => {
  const indexed = named('weak', ['a', 'b'.repeat(500)]);
  expect([...sheetFor(indexed).lostNames]).toEqual(['cut']);
});

test.each(['strong', 'weak'])('a small %s tree has all of its numbers in the row, and in any blocks', (model) => {
  for (const n of [2, 14, 40, 60]) {
    const { marks } = sheetFor(indexTree(model, sample(model, n, { seed: n })));
    for (const place of model === 'strong' ? ['row'] : ['row', 'column']) {
      const numbers = marks.flatMap(({ data }) => data?.[place] ?? []).sort((a, b) => a - b);
      expect(numbers).toEqual(range(1, model === 'strong' ? n : n - 1));
    }
  }
});

test('an SVG holds no markup from names, nothing hidden, and only the fonts that it uses', () => {
  const fonts = { 'Inter Variable': 'data:sans', 'Source Serif 4 Variable': 'data:serif' };
  const indexed = named('weak', [...AWKWARD_NAMES, 'nul\0\ud800', '']);
  for (const look of [{}, { step: 0 }, { step: 2, lightStep: true }, { shape: 1 }, { withMatching: false }]) {
    const svg = toSvg(sheetFor(indexed, look), 'a < b', fonts);
    expect(svg.match(/<(?!\/?(svg|title|style|path|rect|circle|text)[ >])|&(?!#\d+;)/g)).toBeNull();
    expect(svg).not.toMatch(/data-|NaN|undefined|(opacity|width| r|size)="0"|d=""|><\/text>|[\0\p{Cs}]/u);
    expect(svg.includes('data:serif')).toBe(look.withMatching !== false && !look.shape && look.step !== 0);
  }
});

test('TeX sees no command in a name', () => {
  expect(texText('a_b & 50% #1')).toBe('a\\_b \\& 50\\% \\#1');
  expect(texText('\\input{x}$')).toBe('$\\backslash$input$\\{$x$\\}${\\char36}');
  expect(texText('^^5c\n\n--')).toBe('\\textasciicircum{}\\textasciicircum{}5c  -{}-{}');
  expect(texText('Müße\u0301 α中')).toBe('M\\"{u}\\ss{}\\\'{e} $\\alpha$\\missingglyph{中}');
});

test('TeX joins no two characters of a name into another', () => {
  expect(texText('?`!`')).toBe('?{}`{}!{}`{}');
  expect(texText('!‘中`')).toBe('!{}\\textquoteleft{}\\missingglyph{中}{}`{}');
  expect(texText("1,000,,,''<<")).toBe("1,000,{},{},'{}'{}$<$$<$");
});

test('a TikZ picture defines what it uses, and has a node for each text', () => {
  const picture = sheetFor(named('strong', namesFor(30)), { step: 20, lightStep: true });
  const tikz = toTikz(picture, 'A tree');
  for (const [colour] of tikz.matchAll(/(?<==)rst\w+/g)) expect(tikz).toContain(`\\definecolor{${colour}}`);
  expect(tikz.match(/^\\node/gm)).toHaveLength(picture.marks.filter(({ kind }) => kind === 'text').length);
  expect(tikz).not.toMatch(/NaN|undefined/);
});

test('TikZ draws a quadratic curve as the same cubic one', () => {
  const curve = [...segment(0, 0, 6, 0), { x: 6, y: 3 }];
  const marks = [{ kind: 'path', lines: [curve, segment(1, 1, 2, 2)], corner: 3, stroke: '#000000' }];
  expect(toTikz({ width: 9, height: 9, marks }, 'A curve')).toContain(
    '(0,0) -- (3,0) .. controls (5,0) and (6,1) .. (6,3) -- (6,3)\n  (1,1) -- (2,2);',
  );
});
