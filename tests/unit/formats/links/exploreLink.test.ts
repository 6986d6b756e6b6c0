import { expect, test } from 'vitest';
import { exploreLink, readExplore } from '../../../../src/formats/links/exploreLink.ts';
import { readLink } from '../../../../src/formats/links/link.ts';
import { readOptions } from '../../../../src/formats/links/options.ts';
import { everyIndexedTree } from '../../support/indexedTrees.ts';
import { refusal } from '../../support/refusal.ts';
import { specOf } from '../../support/specOf.ts';

test.each(['strong', 'weak'])('every small %s tree comes back from its link', (model) => {
  for (const { indexed } of everyIndexedTree(model)) {
    const spec = { model, source: { kind: 'given', tree: indexed.tree } };
    expect(specOf(exploreLink(spec))).toEqual(spec);
  }
});

test.each([1, 0.2, 1e-12, 1e21, Infinity])('a seed with bias %d comes back, with the step and the options', (bias) => {
  const spec = { model: 'weak', source: { kind: 'seed', model: 'strong', n: 1e7, seed: 0, bias } };
  const options = { shape: true, future: true, byNode: true, axis: 'linear', algorithm: true, speed: 0.25 };
  const hash = exploreLink(spec, 5, options);
  const { params } = readLink(hash);
  expect([specOf(hash), params.get('at'), readOptions(params).value]).toMatchObject([spec, '5', options]);
});

test.each(['perm=4,1,2,5,3,8,6,7', 'partition=3,4|1,5,7|2,6', 'model=weak&n=30&seed=7&bias=0.2'])(
  'a link is written as it is printed: %s',
  (query) => {
    expect(exploreLink(specOf(`#/explore?${query}`))).toBe(`#/explore?${query}`);
  },
);

test.each([
  ['perm=1,x', /“x”/],
  ['perm=2,1', /2 comes before 1/],
  ['perm=', /empty/],
  ['partition=1||2', /Block 2 is empty/],
  ['n=0', /1 or more/],
  ['n=10000001', /limit.*10,000,000/],
  [`n=${'9'.repeat(40)}`, /limit.*10,000,000/],
  ['model=medium', /strong or weak/],
  ['bias=-1', /above 0/],
  ['seed=1.5', /seed/],
])('a damaged link is refused by name: %#', (query, cause) => {
  expect(refusal(() => specOf(`#/explore?${query}`)).message).toMatch(cause);
});

test.each([
  ['as=medium&names=A|B|C&times=0,1|2', 'names=A|B|C&times=0,1|2', 'strong or weak'],
  ['as=weak&names=A|B&times=0,1|2', 'as=weak&times=0,1|2', '2 names for 3 leaves'],
  ['as=weak&names=A|B|C&times=0,', 'as=weak&names=A|B|C', 'times'],
])('the tree of %s opens with %s', (written, sound, cause) => {
  const { value, refusal } = readExplore(new URLSearchParams(`perm=3,1,2&at=2&${written}`), 0);
  expect([value.spec, value.at]).toEqual([specOf(`#/explore?perm=3,1,2&${sound}`), 2]);
  expect(refusal).toContain(cause);
});

test('a damaged option is reported, and costs no other', () => {
  const { value: options, refusal } = readOptions(new URLSearchParams('speed=0&shape=1'));
  expect(options).toMatchObject({ speed: 1, shape: true });
  expect(refusal).toContain('speed');
});
