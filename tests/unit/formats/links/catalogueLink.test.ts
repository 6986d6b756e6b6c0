import { expect, test } from 'vitest';
import { LISTING_LINK, type Listing } from '../../../../src/formats/links/catalogueLink.ts';
import { readLink } from '../../../../src/formats/links/link.ts';
import { MAP_LINK } from '../../../../src/formats/links/proofLinks.ts';

test.each<Listing>([
  { model: 'strong', n: 1 },
  { model: 'weak', n: 30, from: 10n ** 30n + 1n },
  { model: 'weak', n: 8, group: 'shape', from: 47_292n },
  { model: 'strong', n: 6, group: 'rootLeaves', value: 0, from: 24n },
])('a listing of $model trees with $n leaves survives its link', (listing) => {
  expect(LISTING_LINK.read(readLink(LISTING_LINK.write(listing)).params)).toEqual({ value: listing });
});

test.each([
  ['model=odd&n=5', /strong or weak/, { model: 'weak', n: 5 }],
  ['model=strong&n=101', /limit for the catalogue is 100/, { model: 'strong', n: 4 }],
  ['n=9&group=shape', /limit for grouping is 8/, { model: 'weak', n: 9 }],
  ['n=5&from=75', /from 0 to 74/, { model: 'weak', n: 5 }],
  ['n=5&value=2', /no parameter/, { model: 'weak', n: 5 }],
  ['n=5&group=levels&value=9', /No tree/, { model: 'weak', n: 5, group: 'levels' }],
  ['n=5&group=levels&value=2&from=14', /0 to 13/, { model: 'weak', n: 5, group: 'levels', value: 2 }],
])('%s names its refusal and keeps the rest', (query, refusal, value) => {
  expect(LISTING_LINK.read(new URLSearchParams(query))).toEqual({ value, refusal: expect.stringMatching(refusal) });
});

test('the map survives its link', () => {
  const state = { n: 5, rank: 74n, shape: true, turn: -180, tilt: 90 };
  expect(MAP_LINK.read(readLink(MAP_LINK.write(state)).params)).toEqual({ value: state });
});

test.each([
  ['n=6', /4 or 5/],
  ['rank=13', /from 0 to 12/],
  ['tilt=91', /−90 to 90/],
  ['turn=left', /“left”/],
])('a map with %s names its refusal and keeps the rest', (query, refusal) => {
  expect(MAP_LINK.read(new URLSearchParams(`shape=1&${query}`))).toMatchObject({
    value: { n: 4, rank: undefined, shape: true },
    refusal: expect.stringMatching(refusal),
  });
});

test('Present leaves the first page as it is', () => {
  expect(LISTING_LINK.read(new URLSearchParams('present=1')).value).toEqual({ model: 'weak', n: 4, group: 'shape' });
});
