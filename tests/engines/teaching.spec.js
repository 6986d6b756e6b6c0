import { mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { copyOf } from '../../src/exercises/homework.ts';
import { packLecture } from '../../src/formats/lecture/packing.ts';
import { rightAnswer } from '../../src/exercises/kind.ts';
import { until } from './app.js';
import { test } from './support.js';

test('a lecture opens from its link, and steps through its list, its tree and its slides', async ({ app }) => {
  const text = '## One $n!/2$\n\n1. An item\n\n#/explore?perm=4,1,2,5,3&at=4\n\n---\n\n#/laws?n=10&part=chart';
  await app.go(`lecture?text=${packLecture(text)}&present=1`);
  await until(app.stage).toMatchObject({ leaves: 4 });
  expect(await app.text('[data-slide="1"] math')).toContain('!');
  await until(async () => {
    await app.press('Next');
    return app.text('[data-slide="2"] svg');
  }).not.toBe('');
  expect(await app.alerts()).toEqual([]);
  await app.go('lecture/paper?slide=5&present=1');
  await until(app.stage).toMatchObject({ leaves: 60 });
});

test('a lecture’s blocks are set, and a solution waits for its press', async ({ app }) => {
  const text = '## One\n\n::: theorem\n$$\\begin{align} a &= b \\end{align}$$\n:::\n\n::: solution\nBecause.\n:::';
  const solution = () =>
    app.evaluate(() => getComputedStyle(document.querySelector('[data-slide] [data-block=solution]')).visibility);
  await app.go(`lecture?text=${packLecture(text)}&present=1`);
  await until(() => app.text('[data-slide] [data-block=theorem] mtable')).toContain('=');
  expect(await solution()).toBe('hidden');
  await app.press('Next');
  await until(solution).toBe('visible');
});

test('two statistics are compared in the worker', async ({ app }) => {
  for (const [against, relation] of [
    ['leftMinima', 'equal'],
    ['descents', 'neither'],
  ]) {
    await app.go(`laws?model=strong&parameter=leftDepth&n=6&against=${against}`);
    await until(() => app.text(`[data-relation=${relation}]`)).not.toBe('');
  }
  expect(await app.alerts()).toEqual([]);
});

test('homework is done, kept, handed in, marked from a zip, and saved into a grade sheet', async ({ app }, info) => {
  const set = { model: 'strong', task: 'read', n: 6, count: 2, seed: 5 };
  const link = 'practice?model=strong&task=read&n=6&seed=5&count=2&homework=Week+3';
  const answer = rightAnswer(copyOf(set, 's01')[0]);
  await app.go(link);
  await app.type('Your name or number', 's01');
  await app.press('Start');
  await app.type('Permutation', answer);
  await app.load();
  await app.go(`${link}&student=S01`);
  expect(await app.value('Permutation')).toBe(answer);
  const { name, bytes } = await app.download('Hand in');
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath('class.zip'), zipSync({ [`Student A_7_assignsubmission_file/${name}`]: bytes }));
  await app.openFile(info.outputPath('class.zip'));
  await until(() => app.text('table tbody')).toMatch(/S01 .*1 \/ 2/);
  const sheet = (grade) => `Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Student A,${grade},6.00\n`;
  writeFileSync(info.outputPath('grades.csv'), sheet(''));
  await app.openFile(info.outputPath('grades.csv'));
  await until(() => app.text('dialog[open]')).toBe('');
  expect(String((await app.download('Save the grade sheet')).bytes)).toBe(sheet('3.00'));
});
