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

test('homework is done, kept, handed in, and marked from a zip', async ({ app }, info) => {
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
  writeFileSync(info.outputPath('class.zip'), zipSync({ [`folder/${name}`]: bytes }));
  await app.openFile(info.outputPath('class.zip'));
  await until(() => app.text('table tbody')).toContain('S01 1 / 2');
});
