// A link or a text holds what is on screen, or says what it leaves out.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import { exploreLink } from '../../../src/formats/links/exploreLink.ts';
import { openTrees } from '../../../src/formats/read/read.ts';
import { treeText } from '../../../src/formats/write/treeText.ts';
import { stemOf } from '../../../src/store/stage/fileName.ts';
import { build } from '../../../src/worker/treeJobs.ts';
import { anyGapWord, forAll } from '../support/arbitraries.ts';
import { treeOfWord } from '../support/evolution.ts';
import { refusal } from '../support/refusal.ts';
import { specOf } from '../support/specOf.ts';

const DATED = '((A:1,B:1):3,(C:2.5,(D:0.5,E:0.25):2):1.5);';
const sourceOf = (link) => specOf(link).source;

test('a link carries a file’s dates', () => {
  const { tree, times } = openTrees(DATED).read(0);
  const link = exploreLink({ model: 'strong', source: { kind: 'given', tree, times } });
  expect(link).toContain('times=0,1.5,3,3.5|4,4,4,4,3.75');
  expect(sourceOf(link).times).toEqual(times);
});

test('levels stay apart in a link, however close their dates', () =>
  forAll(fc.tuple(anyGapWord(), fc.constantFrom(1, 1e-7, 1e-14)), ([word, step]) => {
    const tree = treeOfWord(word);
    const levels = Float64Array.from({ length: Math.max(0, ...word) }, (_, i) => 1 + i * step);
    const times = { levels, leaves: new Float64Array(word.length + 1).fill(1e3) };
    const back = sourceOf(exploreLink({ model: 'weak', source: { kind: 'given', tree, times } })).times;
    expect(back.leaves).toEqual(times.leaves);
    levels.forEach((time, i) => expect(back.levels[i]).toBeCloseTo(time, 10));
  }));

test.each([
  ['0,x|4', '“x” is not one'],
  ['0|4', 'need 2 finite numbers in “levels”'],
  ['0,1', 'need 3 finite numbers in “leaves”'],
  ['1,0|4', 'must rise'],
  ['0,1|4|4', 'one bar'],
])('the times %s are refused', (times, cause) => {
  expect(refusal(() => sourceOf(`#/explore?perm=3,1,2&times=${times}`)).message).toContain(cause);
});

test('a clade is written alone, with its own names and lengths', () => {
  const request = { ...openTrees(DATED).read(0), format: 'newick', leaves: 5, clade: [2, 4] };
  expect([...treeText(request)].join('')).toBe('(C:2.5,(D:0.5,E:0.25)2:2)1;\n');
  expect([...treeText({ ...request, format: 'plain', model: 'weak' })].join('')).toBe('1 | 2\n');
});

test('the reader says how far a tolerance moved a node', () => {
  const file = openTrees(DATED);
  expect([file.read(0, 0).moved, file.read(0, 0.2).moved]).toEqual([0, 0.5]);
});

test('a file is named after its source, and after the part that is shown', () => {
  const spec = { model: 'strong', source: { kind: 'seed', model: 'strong', n: 9, seed: 4, bias: 1 } };
  const built = { ...spec, indexed: build(spec) };
  const timeline = timelineOf(built.indexed);
  const shown = { ...built, timeline, step: timeline.steps, beat: 'grow', clade: { firstLeaf: 2, lastLeaf: 4 } };
  expect(stemOf(built)).toBe('strong-tree-9-seed-4');
  expect(stemOf({ ...built, file: { text: { name: 'flu h3.trees.gz' }, count: 9, index: 2 } }, shown)).toBe(
    'flu-h3-tree-3-leaves-3-to-5',
  );
});
