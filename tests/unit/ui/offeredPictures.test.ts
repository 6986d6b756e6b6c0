import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { cellsOf, facesOf } from '../../../src/core/catalogue/polytope.ts';
import { PAPERS, pixelsAcross } from '../../../src/drawing/paper.ts';
import { sheet } from '../../../src/drawing/sheet.ts';
import { linesOfPath } from '../../../src/ui/charts/chartMarks.ts';
import { offerFileOf, pagesOfOffer, whyTooLarge } from '../../../src/ui/dialogs/export/pictureFile.ts';
import { strongGrowth, weakGrowth } from '../../../src/ui/proofs/growthMarks.ts';
import { recurrenceMarks } from '../../../src/ui/proofs/recurrenceMarks.ts';
import { listingOffer } from '../../../src/figures/trees/listingPicture.ts';
import { layOutMap, mapPicture, mapSize, TILE } from '../../../src/figures/map/mapPicture.ts';

function printOffer(offer, paper, transparent) {
  const made = pagesOfOffer(offer, paper);
  const fileOf = (page) =>
    offerFileOf({ title: 'A title', ...offer }, made, { format: 'svg', paper, transparent, page });
  return { paper: made.paper, pages: made.pages.map((_, page) => fileOf(page).still) };
}

const texts = ({ marks }) => marks.flatMap((mark) => mark.text ?? []);
const ranks = (from, to) => [{ ranks: range(from, to).map(BigInt) }];
const onSheet = (draw) => (width) => sheet('A title', width, (room) => [draw({ width: room, theme: 'light' })]);
const recurrence = (n) => ({
  draw: onSheet((surface) => recurrenceMarks({ recurrence: 'binomial', n, chosen: 0n }, surface)),
});
const map = (n, shape) => (width) => {
  const faces = facesOf(n);
  const cells = cellsOf(faces, shape);
  return mapPicture(
    { faces, cells, picked: cells[0] },
    { shape: Number(shape), turn: 20, tilt: 10 },
    mapSize(n, width),
    'light',
  );
};

const DRAWINGS = {
  'small trees': listingOffer({ model: 'weak', n: 4 }, ranks(0, 13)).draw,
  'large trees': listingOffer({ model: 'strong', n: 100 }, ranks(0, 2)).draw,
  'strong growth': onSheet((surface) => strongGrowth(12, 123_456_789n, 1, surface)),
  'weak growth': onSheet((surface) => weakGrowth(12, 123_456_789n, surface)),
  recurrence: recurrence(5).draw,
  hexagon: map(4, false),
  associahedron: map(5, true),
};

describe.each(Object.entries(PAPERS))('for a %s', (_, paper) => {
  test.each(Object.entries(DRAWINGS))('%s has the width asked for, and nothing outside it', (_, draw) => {
    const { width, height, marks } = draw(pixelsAcross(paper));
    expect(width).toBeCloseTo(pixelsAcross(paper));
    const points = marks.flatMap((mark) => mark.lines?.flat() ?? [mark]);
    expect(points.filter(({ x, y }) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
  });

  test.each(Object.entries(DRAWINGS))(
    '%s fits its pages, which hold each line and word once in readable type',
    (_, draw) => {
      const drawn = [];
      const offer = { draw: (width) => (drawn.push(draw(width)), drawn.at(-1)) };
      const { pages, paper: used } = printOffer(offer, paper, true);
      expect(used.type).toBeGreaterThan(0.6 * paper.type);
      for (const { width, height, unit, marks } of pages) {
        expect((width * unit * 2.54) / 72).toBeCloseTo(paper.width);
        expect((height * unit * 2.54) / 72).toBeLessThanOrEqual(paper.height);
        const points = marks.flatMap((mark) => mark.lines?.flat() ?? [mark]);
        expect(points.filter(({ x, y }) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
      }
      const marks = pages.flatMap((page) => page.marks);
      const summary = (picture) => [picture.marks.filter(({ kind }) => kind === 'path').length, texts(picture).sort()];
      expect(drawn.map(summary)).toContainEqual(summary({ marks }));
    },
  );
});

test.each([4, 5])('the map for %d leaves shares one slide with its heading', (n) => {
  const draw = (width) => sheet('The map', width, (room) => [map(n, false)(room)]);
  const { pages } = printOffer({ draw }, PAPERS.slide, false);
  expect(pages).toHaveLength(1);
  expect((pages[0].height * pages[0].unit * 2.54) / 72).toBeLessThanOrEqual(PAPERS.slide.height);
});

test('a page of the catalogue holds its own ranks, and says that it is one page', () => {
  const offer = listingOffer({ model: 'strong', n: 7, from: 24n }, ranks(24, 48));
  expect(offer).toMatchObject({
    title: 'The strong trees with 7 leaves, 25 to 48 of 2,520',
    file: 'strong-trees-7-from-24',
    caution: expect.stringContaining('24 trees of this page'),
  });
  expect(texts(offer.draw(600)).filter((text) => text.startsWith('rank'))).toEqual(
    range(24, 48).map((rank) => `rank ${rank}`),
  );
});

test('one group alone is named as such', () => {
  const offer = listingOffer({ model: 'weak', n: 4, group: 'levels', value: 1 }, ranks(12, 13));
  expect(offer.title).toBe('The weak trees with 4 leaves (levels: 1)');
  expect(offer.file).toBe('weak-trees-4-by-levels-1');
});

test('in black and white, the chosen tree and the one that is not strong differ in form', () => {
  const offer = listingOffer({ model: 'weak', n: 4, rank: 3n }, ranks(0, 13));
  const [{ marks }] = printOffer(offer, { ...PAPERS.page, blackAndWhite: true }, false).pages;
  const frames = marks.filter(({ kind, width }) => kind === 'box' && width > 60).slice(1);
  expect(frames.map(({ strokeWidth }) => strokeWidth > 1)).toEqual(range(13).map((rank) => rank === 3));
  expect(frames.filter(({ dash }) => dash)).toHaveLength(1);
});

test('a recurrence states its terms', () => {
  const all = texts(recurrence(4).draw(600)).map((text) => text.replaceAll('\u00a0', ' '));
  expect(all).toEqual(
    expect.arrayContaining(['C(3, 0) · g(1) = 1', 'C(3, 1) · g(2) = 3', 'C(3, 2) · g(3) = 9', 'from 3 leaves']),
  );
});

test('TikZ is refused where pdflatex would fail, and SVG is not', () => {
  const [picture] = printOffer(recurrence(6), { ...PAPERS.page, height: undefined }, false).pages;
  expect(whyTooLarge(picture, PAPERS.page, 'tikz')).toContain('pdflatex');
  expect(whyTooLarge({ width: 600, height: 16_400, marks: [] }, PAPERS.page, 'tikz')).toContain('taller');
  expect(whyTooLarge(picture, PAPERS.page, 'svg')).toBeUndefined();
});

test('an offered picture that its format cannot hold is refused, and keeps its own caution', () => {
  const offer = { ...recurrence(6), title: 'A title', file: 'sum', caution: 'Only the sum.' };
  const paper = { ...PAPERS.page, height: undefined };
  expect(offerFileOf(offer, pagesOfOffer(offer, paper), { format: 'tikz', paper })).toMatchObject({
    name: 'sum.tex',
    refusal: expect.stringContaining('pdflatex'),
    cautions: ['Only the sum.'],
  });
});

test.each([0, 1])('the flat map’s trees never overlap, with shape %d', (shape) => {
  for (const size of [
    { width: 870, height: 460 },
    { width: 356, height: 356 },
  ]) {
    const faces = facesOf(4);
    const all = layOutMap(faces, size, { shape, turn: 0, tilt: 0 });
    const tiles = cellsOf(faces, shape === 1).map((cell) => all[cell.faces[0].rank].tile);
    const overlap = (a, b) =>
      a !== b && Math.abs(a.x - b.x) < TILE.width * a.scale && Math.abs(a.y - b.y) < TILE.height * a.scale;
    expect(tiles.filter((a) => tiles.some((b) => overlap(a, b)))).toEqual([]);
  }
});

test('a slanted face’s tree is nearly as large as one that faces the room, and covers no other', () => {
  for (let turn = 0; turn < 180; turn += 15)
    for (let tilt = 0; tilt <= 90; tilt += 15) {
      const tiles = layOutMap(facesOf(5), { width: 600, height: 440 }, { shape: 0, turn, tilt })
        .filter(({ face, tile }) => face.dimension === 2 && tile)
        .map(({ tile }) => tile);
      const scales = tiles.map(({ scale }) => scale);
      expect(Math.min(...scales) / Math.max(...scales)).toBeGreaterThan(0.7);
      const overlap = (a, b) =>
        Math.abs(a.x - b.x) < (TILE.width * (a.scale + b.scale)) / 2 &&
        Math.abs(a.y - b.y) < (TILE.height * (a.scale + b.scale)) / 2;
      expect(tiles.filter((a) => tiles.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }
});

test('a chart’s paths are read as lines', () => {
  const pairs = (data) => linesOfPath(data).map((line) => line.map(({ x, y }) => `${x},${y}`).join(' '));
  expect(pairs('M0,1.5L2,1e-7M4,4L5,5')).toEqual(['0,1.5 2,1e-7', '4,4 5,5']);
});
