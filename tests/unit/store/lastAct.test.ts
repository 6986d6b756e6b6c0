// Random sessions against a model that knows only what the user did. Jobs end late, out of order, or not at all.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fromPermutation, sample, unrank } from '../../../src/index.ts';
import { breathe, openTab } from '../support/fakeTab.ts';
import * as worker from '../support/fakeWorker.ts';

vi.mock('../../../src/worker/main.ts?worker', () => ({ default: worker.default }));
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
vi.spyOn(console, 'error').mockImplementation(() => {});

const LARGE = 20_001;
const count = (n) => Array.from({ length: n }, (_, i) => i + 1);
const treeOf = (gaps, model) => ({ gaps: gaps.join(), model });
const WELCOME = treeOf(sample('strong', 8, { seed: 300 }).gaps, 'strong');
const onScreen = ({ explore }) => {
  const { current } = explore.getState();
  return current && treeOf(current.indexed.tree.gaps, current.model);
};

/** The model holds the view, the tree on screen, and the tree that a job is still making. */
function choose(user, tree, late) {
  if (late) user.awaited = tree;
  else Object.assign(user, { tree, awaited: undefined, view: 'explore' });
}

function giveUp(user) {
  user.awaited = undefined;
  if (user.view === 'explore') user.tree ??= WELCOME;
}

/** Back and reload show what their entry last showed. Whether that takes a job is the app's affair. */
function arrive(user, tab) {
  user.view = tab.entry.view;
  if (user.view !== 'explore') giveUp(user);
  else choose(user, tab.entry.tree, tab.explore.getState().coming !== undefined);
}

const act = (name, values, run, when = () => true) =>
  fc.tuple(...values).map((chosen) => ({
    check: when,
    toString: () => `${name}(${chosen})`,
    async run(user, tab) {
      await run(user, tab, ...chosen);
      await breathe();
      vi.advanceTimersByTime(1_000);
      expect(tab.viewName(tab.useRoute.getState())).toBe(user.view);
      expect(tab.useRoute.getState().hash).toBe(tab.entry.hash);
      expect(onScreen(tab)).toEqual(user.tree);
      expect(tab.explore.getState().coming !== undefined).toBe(user.awaited !== undefined);
      Object.assign(tab.entry, { view: user.view }, !user.awaited && { tree: user.tree });
    },
  }));

const exploring = (user) => user.view === 'explore';
const waiting = (user) => user.awaited !== undefined;
const model = fc.constantFrom('strong', 'weak');
const size = fc.constantFrom(5, 9, LARGE);

const ACTS = [
  act(
    'sample',
    [model, size, fc.nat(3)],
    (user, tab, model, n, seed) => {
      tab.resample({ model, n, seed });
      choose(user, treeOf(sample(model, n, { seed }).gaps, model), n === LARGE);
    },
    exploring,
  ),
  act('follow a link', [model, fc.constantFrom(6, 120), fc.nat(3)], (user, tab, model, n, rank) => {
    const tree = treeOf(unrank(model, n, BigInt(rank)).gaps, model);
    tab.follow(`#/explore?model=${model}&n=${n}&rank=${rank}`);
    Object.assign(tab.entry, { view: 'explore', tree });
    arrive(user, tab);
  }),
  act(
    'type',
    [model, fc.constantFrom(4, 2_000, 12_000)],
    (user, tab, model, n) => {
      tab.typeText('?', count(n).join(' '), model === 'weak');
      const gaps = model === 'weak' ? Array(n).fill(1) : fromPermutation(count(n)).gaps;
      choose(user, treeOf(gaps, model), n === 12_000);
    },
    (user) => exploring(user) && user.tree,
  ),
  act('open', [fc.boolean(), fc.boolean()], (user, tab, long, damagedFirst) => {
    const text = `${damagedFirst ? '((A:1,B:x):1,C:2);\n' : ''}((A:1,B:1):2,(C:2,D:2):1);${' '.repeat(long ? 60_000 : 0)}`;
    tab.openFile('four.nwk', text);
    choose(user, treeOf([3, 1, 2], 'strong'), long);
  }),
  act('open rubbish', [], (user, tab) => {
    tab.openFile('rubbish.nwk', '((A,B');
    giveUp(user);
  }),
  act('go to Laws', [], (user, tab) => {
    tab.follow('#/laws');
    user.view = 'laws';
    giveUp(user);
  }),
  act(
    'carry on in Laws',
    [],
    (user, tab) => {
      tab.record(`#/laws?n=${tab.changes.length + 2}`, 'push');
      giveUp(user);
    },
    (user) => !exploring(user),
  ),
  act('go to Explore', [], (user, tab) => {
    tab.follow('#/explore');
    user.view = 'explore';
    giveUp(user);
  }),
  act('Back', [], async (user, tab) => {
    if (tab.index === 0) return;
    tab.back();
    await breathe();
    arrive(user, tab);
  }),
  act('reload', [], async (user, tab) => {
    await tab.load();
    user.tree = undefined;
    arrive(user, tab);
  }),
  act(
    'cancel',
    [],
    (user, tab) => {
      tab.cancelTree();
      giveUp(user);
    },
    waiting,
  ),
  act('jobs finish', [], async (user, tab) => {
    await tab.settle();
    if (user.awaited) choose(user, user.awaited);
  }),
  act('jobs fail', [fc.boolean()], async (user, tab, dies) => {
    await worker.endJobs((job, thread) =>
      dies
        ? thread.dispatchEvent(Object.assign(new Event('error'), { message: 'Uncaught' }))
        : job.fail('out of memory'),
    );
    await breathe();
    if (user.awaited) expect(tab.useNotice.getState().notice.text).toContain('memory');
    giveUp(user);
  }),
];

test('after any session the screen shows the last choice, and a reload shows the same tree', async () => {
  const first = treeOf(sample('strong', LARGE, { seed: 1 }).gaps, 'strong');
  const session = async (acts) => {
    const tab = await openTab(`#/explore?model=strong&n=${LARGE}&seed=1`);
    Object.assign(tab.entry, { view: 'explore', tree: first });
    const user = { view: 'explore', awaited: first };
    await fc.asyncModelRun(() => ({ model: user, real: tab }), acts);
    await tab.settle();
    if (user.awaited) choose(user, user.awaited);
    expect(onScreen(tab)).toEqual(user.tree);
    await tab.load();
    await tab.settle();
    expect(onScreen(tab)).toEqual(exploring(user) ? user.tree : undefined);
  };
  await fc.assert(fc.asyncProperty(fc.commands(ACTS, { maxCommands: 16, size: 'max' }), session), {
    seed: 1,
    numRuns: 80,
  });
});
