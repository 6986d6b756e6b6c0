// What could differ between engines. Behaviour is tested in depth in Chromium, under tests/browser.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { sample, toNewick, toPartition, toPermutation } from '../../src/index.ts';
import { nestedOf, nodesOf, range } from '../unit/support/evolution.ts';
import { until } from './app.js';
import { test } from './support.js';

const ONE_FILE = new URL('../../dist/app/ranked-schroder-trees.html', import.meta.url).href;
const EXAMPLE = 'partition=3,4|1,5,7|2,6';

const VIEWS = [
  ['catalogue?model=weak&n=5', '75 weak trees'],
  ['catalogue/counts', '47,293'],
  ['catalogue/map?n=5&shape=1', 'associahedron'],
  ['laws?model=strong&parameter=internalNodes&n=100', '95.313'],
  ['laws?model=weak&parameter=levels&n=20&seed=3&trees=100', 'drawn 13.990'],
  ['learn', 'One shape, many histories'],
  ['learn/permutations?screen=2', 'Trees are permutations'],
  ['practice?model=both&task=build&n=7&seed=1&count=8&exercise=2', '2 | 1 | 5 | 3 4 6'],
];

async function visitViews(app, views) {
  for (const [link, text] of views) {
    await app.go(link);
    await until(() => app.text('main')).toContain(text);
    expect(await app.alerts(), link).toEqual([]);
  }
}

async function visitModes(app) {
  for (const [mode, name] of [
    ['edit', 'Restart from one leaf'],
    ['present', 'Leave Present'],
    ['embed', 'Play'],
  ]) {
    await app.explore(`model=weak&n=${mode.length}&seed=1&${mode}=1`);
    await until(() => app.offers(name)).toBe(true);
    await until(app.stage).toMatchObject({ leaves: mode.length });
    expect(await app.alerts(), mode).toEqual([]);
  }
}

function stageOf({ gaps }) {
  const levels = nodesOf(nestedOf([...gaps])).map(([level]) => level);
  return { leaves: gaps.length + 1, levels: levels.sort((a, b) => a - b) };
}

const partitionText = (tree) =>
  toPartition(tree)
    .map((block) => block.join(' '))
    .join(' | ');

async function expectSameAsNode(app, model, n, seed, bias) {
  const tree = sample(model, n, { seed, bias });
  const [name, text] =
    model === 'weak' ? ['Ordered partition', partitionText(tree)] : ['Permutation', toPermutation(tree).join(' ')];
  await app.explore(`model=${model}&n=${n}&seed=${seed}&bias=${bias}`);
  // A single block is written in brackets, to tell it from a permutation.
  const shown = (await app.value(name)).replace(/[[{,}\]]/g, '');
  expect(shown, `${model}, n = ${n}, seed ${seed}, bias ${bias}`).toBe(text);
  if (n <= 30) await until(app.stage).toEqual(stageOf(tree));
}

test('every view opens', async ({ app }) => {
  await visitViews(app, VIEWS);
  await visitModes(app);
});

test('a seed gives the tree that it gives in Node', async ({ app }) => {
  for (const model of ['strong', 'weak']) {
    await expectSameAsNode(app, model, 30, 7, 1);
    for (const bias of [0.2, 1, 50]) await expectSameAsNode(app, model, 1500, 7, bias);
  }
  // Here two of the sampler's weights tie exactly, so the last bit of a logarithm could change the tree.
  for (const seed of range(1, 16)) await expectSameAsNode(app, 'weak', 3, seed, 0.8);
});

test('typing and New random tree draw trees, and a wrong text is refused', async ({ app }) => {
  await app.explore('model=strong&n=5&seed=1');
  await app.type('Leaves', '21\n');
  await until(app.stage).toMatchObject({ leaves: 21 });
  const before = await app.value('Permutation');
  await app.draw(() => app.press('New random tree'));
  expect(await app.value('Permutation')).not.toBe(before);
  await app.type('Permutation', '4 1 2 5 3 8 6 7');
  await until(app.stage).toEqual({ leaves: 8, levels: [1, 2, 3, 4] });
  await app.type('Permutation', '1 2 2');
  await until(app.alerts).toHaveLength(1);
});

test('a tree steps both ways, and plays to its end', async ({ app }) => {
  const whole = { leaves: 8, levels: [1, 2, 2, 3, 3] };
  await app.explore(`${EXAMPLE}&speed=4`);
  await until(app.stage).toEqual(whole);
  await app.press('Previous step', 'Previous step');
  await until(app.stage).toEqual({ leaves: 3, levels: [1] });
  await app.press('Next step');
  await until(app.stage).toEqual({ leaves: 6, levels: [1, 2, 2] });
  await app.press('Previous step');
  await until(app.stage).toEqual({ leaves: 3, levels: [1] });
  await app.press('Play');
  await until(app.stage).toEqual(whole);
  await until(() => app.offers('Play')).toBe(true);
});

test('a tree of a million leaves is drawn, and plays', async ({ app }) => {
  await app.explore('model=weak&n=1000000&seed=1&speed=2');
  expect(await app.value('Leaves')).toMatch(/^1,?000,?000$/);
  await until(app.ink).toBeGreaterThan(0.005);
  await app.press('Play');
  const frames = new Set();
  await until(async () => frames.add(await app.ink()).size).toBeGreaterThan(3);
  await until(() => app.offers('Play')).toBe(true);
  expect(await app.alerts()).toEqual([]);
});

test('a file opens on the page or in the worker, and is kept for a reload', async ({ app }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const open = (name, text) => {
    writeFileSync(join(outputDir, name), text);
    return app.openFile(join(outputDir, name));
  };
  await app.explore(EXAMPLE);
  await app.draw(() => open('small.nwk', '((Ape:1,Bât:1):1,(Cat:1,Dog:1):1);'));
  expect(await app.value('Ordered partition')).toBe('2 | 1 3');
  await until(() => app.text('[data-testid=stage]')).toContain('Bât');
  const link = () => app.evaluate(() => location.hash.slice(2));
  await until(link).toContain('kept=');
  const small = await link();

  await app.draw(() => open('large.nwk', toNewick(sample('weak', 50_000, { seed: 1 }))));
  expect(await app.value('Leaves')).toMatch(/^50,?000$/);
  expect(await app.errors()).toEqual([]);
  const large = await link();

  await app.draw(() => app.go(small));
  await app.draw(() => app.go(large));
  expect(await app.value('Leaves')).toMatch(/^50,?000$/);
  await app.load();
  await app.draw(() => app.go(small));
  await until(() => app.text('[data-testid=stage]')).toContain('Bât');
  expect(await app.alerts()).toEqual([]);

  await open('broken.nwk', '((A,B),C;');
  await until(app.alerts).toHaveLength(1);
});

test('pictures export with something in them', async ({ app }) => {
  await app.explore(EXAMPLE);
  await app.press('Export');
  for (const [format, start] of [
    ['SVG', '<svg'],
    ['PNG', 'PNG'],
    ['GIF', 'GIF89a'],
  ]) {
    await app.press(format);
    const { name, url, bytes } = await app.download();
    expect(name).toBe(`weak-tree-8.${format.toLowerCase()}`);
    expect(bytes.toString('latin1', 0, 100)).toContain(start);
    const ink = await app.ink(url);
    expect(ink, format).toBeGreaterThan(0.001);
    expect(ink, format).toBeLessThan(0.5);
  }
  await app.press('TikZ');
  expect(String((await app.download()).bytes)).toContain('\\end{tikzpicture}');
});

test('text exports from the worker, and can be copied', async ({ app }) => {
  await app.explore('model=weak&n=30000&seed=1');
  await app.press('Export', 'Text');
  const text = String((await app.download()).bytes);
  expect(text === `${partitionText(sample('weak', 30_000, { seed: 1 }))}\n`).toBe(true);
  await app.press('Copy');
  await until(() => app.text('dialog [aria-label=Messages]')).toContain('copied');
});

test('the one file works from disk', async ({ app }) => {
  await app.load(ONE_FILE);
  await expectSameAsNode(app, 'weak', 30, 7, 1);
  await app.explore('model=weak&n=200000&seed=1');
  await until(app.ink).toBeGreaterThan(0.005);
  // One link of each view shows that its code is in the file.
  await visitViews(app, new Map(VIEWS.map((view) => [view[0].match(/\w+/)[0], view])).values());
});
