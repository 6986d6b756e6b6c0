import { expect, test, vi } from 'vitest';
import { questionOf } from '../../../../src/exercises/kind.ts';
import { KINDS } from '../../../../src/exercises/kinds.ts';
import { exercisesOf } from '../../../../src/exercises/set.ts';
import { LESSONS } from '../../../../src/lessons/course.ts';
import { allTrees, measuresOf, range } from '../../support/evolution.ts';
import { alertsOf, pageAt, textOf } from '../../support/pageAt.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));

const NAMES = {
  levels: 'Levels',
  rootArity: 'Children of the root',
  internalNodes: 'Internal nodes',
  rootLeaves: 'Leaves on the root',
  binaryNodes: 'Binary nodes',
};
const pressedIn = (html) => [...html.matchAll(/<button[^>]*aria-pressed="true".*?<\/button>/g)].map(([b]) => textOf(b));

test.each(['strong', 'weak'])('the table of each law counts all the %s trees', async (model) => {
  for (const n of range(1, 7)) {
    const measures = allTrees(model, n).map(measuresOf);
    for (const parameter of Object.keys(NAMES)) {
      const html = await pageAt(`laws?model=${model}&parameter=${parameter}&n=${n}&part=table`, true);
      const counts = [...html.matchAll(/<\/th><td>(.*?)<\/td>/g)].map(([, cell]) => textOf(cell));
      expect(counts, `${parameter}, n = ${n}`).toEqual(
        range(0, n).map((k) => measures.filter((tree) => tree[parameter] === k).length.toLocaleString('en')),
      );
    }
  }
});

test('each parameter has its button, but strong levels are the law of internal nodes, which is shown once', async () => {
  for (const model of ['strong', 'weak'])
    for (const [parameter, name] of Object.entries(NAMES)) {
      const html = await pageAt(`laws?model=${model}&parameter=${parameter}&n=6`);
      expect(pressedIn(html)).toContain(model === 'strong' && parameter === 'levels' ? NAMES.internalNodes : name);
      expect(html.includes('>Levels</button>')).toBe(model === 'weak');
    }
});

test.each([
  ['catalogue?n=5&from=75', 'damaged', 'With 5 leaves'],
  ['catalogue?group=colour', 'damaged', 'With 4 leaves'],
  ['catalogue/map?n=5&rank=75', 'damaged', '75 weak trees with 5 leaves'],
  ['catalogue/elsewhere', 'damaged', 'With 4 leaves'],
  ['learn/permutations?screen=99', 'screens 1 to 6', 'Start the first lesson'],
  ['learn/knitting', 'no lesson called “knitting”', 'Start the first lesson'],
])('the damaged link %s is explained above a working page', async (link, refusal, content) => {
  const html = await pageAt(link);
  expect(alertsOf(html)).toEqual([expect.stringContaining(refusal)]);
  expect(textOf(html)).toContain(content);
});

test.each(KINDS)('Practice asks a $name exercise, and prints its working', async (kind) => {
  const [exercise] = exercisesOf({ model: 'weak', task: kind.name, n: 6, count: 1, seed: 1 });
  const page = textOf(await pageAt(`practice?model=weak&task=${kind.name}&n=6&seed=1`));
  for (const line of [questionOf(exercise).ask, ...kind.working(exercise)]) expect(page).toContain(textOf(line));
});

test.each(LESSONS)('every screen of “$title” offers a way to answer', async ({ name, screens }) => {
  for (const [i, { ask }] of screens.entries()) {
    const page = await pageAt(`learn/${name}?screen=${i + 1}`);
    if (ask.options) expect(page.split(/class="_?option[_"]/)).toHaveLength(ask.options.length + 1);
    else expect(textOf(page)).toContain(ask.kind === 'moves' ? 'Show the answer' : 'Check');
    if (ask.question) expect(textOf(page)).not.toContain('Show the');
  }
});
