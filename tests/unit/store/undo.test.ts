// Random use of Explore against a model with one list of screens. Text is typed key by key.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { unpackNames } from '../../../src/core/tree/names.ts';
import { sample } from '../../../src/index.ts';
import { gapWord, growByDraws } from '../support/evolution.ts';
import { breathe, openTab } from '../support/fakeTab.ts';
import * as worker from '../support/fakeWorker.ts';

vi.mock('../../../src/worker/main.ts?worker', () => ({ default: worker.default }));
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });

const FILE = '((A:1,B:1):2,(C:2,D:2):1);';
const OPENED = { gaps: '3,1,2', model: 'strong', names: 'A,B,C,D', dated: true, axis: 'dates', year: 'root' };
const plain = (gaps, model) => ({ gaps: gaps.join(), model, names: undefined, dated: false, year: 'root' });

function screenOf({ explore }) {
  const { current, options } = explore.getState();
  const { tree, names, times } = current.indexed;
  return {
    gaps: tree.gaps.join(),
    model: current.model,
    names: names && unpackNames(names).join(),
    dated: times !== undefined,
    axis: options.axis,
    year: options.dateOrigin,
  };
}

/** The gap word of a permutation that is typed with commas, or nothing for any other text. */
function gapsOfText(text) {
  const values = text.split(',').filter(Boolean).map(Number);
  const isPermutation = values.toSorted().every((value, i) => value === i + 1);
  if (!isPermutation || values.indexOf(2) < values.indexOf(1) === values.includes(2)) return undefined;
  const draws = values.map((_, i) => values.filter((value) => value <= i + 1).indexOf(i + 1) + 1);
  return gapWord(growByDraws(draws));
}

function replace(user, screen) {
  Object.assign(user, { past: [...user.past, user.now], now: screen, future: [] });
}

const ACTS = {
  async 'type over the text'(user, tab, number) {
    const text = ['1,2,2', '3,1,2', '1,2,4,3', '1,3,2,4,4', '4,1,2,3'][number % 5];
    const before = { ...user };
    for (let length = 1; length <= text.length; length++) {
      tab.typeText(length === 1 ? '?' : text.slice(0, length - 1), text.slice(0, length), false);
      await breathe();
      Object.assign(user, before);
      const gaps = gapsOfText(text.slice(0, length));
      if (gaps?.join() === user.now.gaps) {
        if (user.now.model !== 'strong') replace(user, { ...user.now, model: 'strong' });
      } else if (gaps) replace(user, plain(gaps, 'strong'));
      user.refused = !gaps;
      expect(screenOf(tab)).toEqual(user.now);
    }
  },
  async 'add a space'(user, tab) {
    const { matchingText } = await import('../../../src/text/matchingText.ts');
    const { model, indexed } = tab.explore.getState().current;
    if (indexed.measures.leaves === 1) return;
    const text = matchingText(model, indexed.tree);
    tab.endEdit();
    tab.typeText(text, `${text} `, model === 'weak');
    user.refused = false;
  },
  sample(user, tab, seed) {
    const model = seed % 2 ? 'weak' : 'strong';
    tab.resample({ model, n: 6, seed });
    replace(user, plain(sample(model, 6, { seed }).gaps, model));
  },
  open(user, tab) {
    tab.openFile('four.nwk', FILE);
    replace(user, OPENED);
  },
  'set the year'(user, tab) {
    if (!user.now.dated) return;
    tab.setOptions({ dateOrigin: 2009 });
    user.now = { ...user.now, year: 2009 };
  },
  async 'switch the model'(user, tab) {
    const model = user.now.model === 'weak' ? 'strong' : 'weak';
    const { indexed, source } = tab.explore.getState().current;
    if (indexed.tie && source.kind === 'given') return;
    await tab.switchModel(model);
    const { seed, n } = source;
    replace(user, indexed.tie ? plain(sample(model, n, { seed }).gaps, model) : { ...user.now, model });
  },
  'split the first leaf'(user, tab) {
    const gaps = user.now.gaps.split(',').filter(Boolean).map(Number);
    if (!tab.explore.getState().options.ask || gaps.length === 0) return;
    tab.choose(1);
    if (user.now.model === 'weak') tab.splitPicked();
    const names = user.now.names?.replace(',', ',,');
    replace(user, { ...plain([Math.max(...gaps) + 1, ...gaps], user.now.model), names });
  },
  'enter or leave Ask': (_, tab) => tab.toggleAsk('finished'),
  undo(user, tab) {
    tab.travel('past');
    if (user.refused) user.refused = false;
    else if (user.past.length > 0)
      Object.assign(user, { past: user.past.slice(0, -1), now: user.past.at(-1), future: [...user.future, user.now] });
  },
  redo(user, tab) {
    tab.travel('future');
    if (user.future.length > 0)
      Object.assign(user, {
        past: [...user.past, user.now],
        now: user.future.at(-1),
        future: user.future.slice(0, -1),
      });
  },
};

test('every act that replaces the tree is one step of Undo, which brings back its names, dates and axis', async () => {
  const act = fc.tuple(fc.constantFrom(...Object.keys(ACTS), 'undo', 'undo'), fc.nat(9));
  const session = async (acts) => {
    const tab = await openTab('#/explore?perm=4,1,2,5,3,8,6,7');
    const user = { past: [], now: screenOf(tab), future: [] };
    for (const [name, number] of acts) {
      const { past } = user;
      await ACTS[name](user, tab, number);
      await breathe();
      if (user.past !== past && !name.startsWith('type')) user.refused = false;
      expect(screenOf(tab), name).toEqual(user.now);
      expect(tab.explore.getState().past.length, name).toBe(user.past.length);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(act, { maxLength: 25, size: 'max' }), session), { seed: 1, numRuns: 60 });
});

test('a tree that was typed stands when the user then deletes or types over its text', async () => {
  for (const keys of [
    ['1', '1,', '1,2', '1,2,2'],
    ['1,2,', '1,2', '1,', '1', ''],
  ]) {
    const tab = await openTab('#/explore?perm=4,1,2,5,3');
    let text = '4 1 2 5 3';
    for (const next of ['1', '1,', '1,2', '1,2,', '1,2,3', ...keys]) {
      tab.typeText(text, (text = next), false);
      await breathe();
    }
    expect(screenOf(tab).gaps).toBe('1,1');
  }
});

test('each quick Undo counts while a large tree is being built again, which is not kept in memory', async () => {
  const tab = await openTab('#/explore?perm=1,2');
  for (const seed of [1, 2, 3]) {
    tab.resample({ n: 20_001, seed });
    await tab.settle();
  }
  expect(tab.explore.getState().past.map(({ spec }) => 'indexed' in spec)).toEqual([false, false, false]);
  tab.travel('past');
  tab.travel('past');
  await tab.settle();
  expect(tab.explore.getState().current.source.seed).toBe(1);
  tab.resample({ seed: 9 });
  tab.travel('past');
  await tab.settle();
  expect([tab.explore.getState().current.source.seed, tab.explore.getState().future.length]).toEqual([1, 2]);
});

test('a reload while an answer is shown opens on that answer', async () => {
  const tab = await openTab('#/explore?perm=4,1,2,5,3&at=3&ask=1');
  tab.stepOn();
  await tab.load();
  expect([tab.entry.hash, tab.explore.getState().held]).toEqual(['#/explore?perm=4,1,2,5,3&at=4&ask=1&answer=1', true]);
  tab.stepOn();
  await tab.load();
  expect([tab.entry.hash, tab.explore.getState().held]).toEqual(['#/explore?perm=4,1,2,5,3&at=4&ask=1', undefined]);
});
