import { expect, test } from 'vitest';
import { unrank } from '../../../../src/core/models/model.ts';
import { pageSize, LISTING_LINK } from '../../../../src/formats/links/catalogueLink.ts';
import { readLink } from '../../../../src/formats/links/link.ts';
import { EQUATIONS_LINK, GROWTH_LINK, MAP_LINK } from '../../../../src/formats/links/proofLinks.ts';
import { placeOnMap, readFollowed, tabLink } from '../../../../src/formats/links/tabLinks.ts';
import { allTrees, range } from '../../support/evolution.ts';

const READERS = {
  '': LISTING_LINK.read,
  '/counts': LISTING_LINK.read,
  '/growth': GROWTH_LINK.read,
  '/equations': EQUATIONS_LINK.read,
  '/map': MAP_LINK.read,
};
const paramsAt = (tab, place) => readLink(tabLink(tab, place)).params;

function through(tab, place) {
  const params = paramsAt(tab, place);
  const { value, refusal } = READERS[tab](params);
  expect(refusal).toBeUndefined();
  return readFollowed(params).value ?? (tab === '/map' ? placeOnMap(value) : value);
}

test.each(['strong', 'weak'])('every tab hands on a %s tree, even of a size that it cannot show', (model) => {
  const small = range(1, 5).flatMap((n) => allTrees(model, n).map((_, rank) => ({ model, n, rank: BigInt(rank) })));
  for (const place of [...small, { model, n: 8, rank: 777n }, { model, n: 100, rank: 10n ** 100n }, { model, n: 30 }])
    for (const tab of Object.keys(READERS)) expect(through(tab, place)).toMatchObject(place);
});

test('the map picks the same strong tree, and hands on a tree with a tie as weak', () => {
  for (const rank of range(0, 59).map(BigInt)) {
    const { value } = MAP_LINK.read(paramsAt('/map', { model: 'strong', n: 5, rank }));
    expect(unrank('weak', 5, BigInt(value.rank))).toEqual(unrank('strong', 5, rank));
  }
  const models = range(0, 12).map((rank) => placeOnMap({ model: 'strong', n: 4, rank: BigInt(rank) }).model);
  expect(models.filter((model) => model === 'weak')).toHaveLength(1);
});

test('the list opens at the page of the chosen tree', () => {
  const { from, rank } = through('', { model: 'weak', n: 8, rank: 777n });
  expect(range(0, pageSize(8) - 1)).toContain(Number(rank - from));
});

test.each([
  ['follow=weak', /whole number/],
  ['follow=weak,4,13', /0 to 12/],
  ['follow=odd,4', /strong or weak/],
])('%s is refused', (query, refusal) => {
  expect(readFollowed(new URLSearchParams(query))).toEqual({ refusal: expect.stringMatching(refusal) });
});

test('the tree that Growth or the map shows unasked is handed on to no other tab', () => {
  const params = new URLSearchParams('n=5');
  expect([GROWTH_LINK.read(params).value.rank, placeOnMap(MAP_LINK.read(params).value).rank]).toEqual([
    undefined,
    undefined,
  ]);
});
