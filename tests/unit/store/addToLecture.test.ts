import { expect, test, vi } from 'vitest';
import { openTab } from '../support/fakeTab.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });

const TREE = '#/explore?perm=4,1,2,5,3';

async function add(link) {
  const tab = await openTab(link);
  const stored = new Map();
  vi.stubGlobal('document', { title: 'Explore' });
  vi.stubGlobal('localStorage', { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) });
  const { addToLecture } = await import('../../../src/store/addToLecture.ts');
  const { useDrafts, saveDraft } = await import('../../../src/store/drafts.ts');
  addToLecture();
  return {
    addToLecture,
    saveDraft,
    draft: () => useDrafts.getState()[0],
    notice: () => tab.useNotice.getState().notice,
  };
}

test('one press, which does not expire, has the clicker grow the tree that was added last', async () => {
  const { addToLecture, draft, notice } = await add(TREE);
  addToLecture();
  expect(notice()).toMatchObject({ kind: 'proposal', actions: [{ label: 'Have the clicker grow it' }, {}] });
  notice().actions[0].run();
  expect(draft().text.match(/^#\/.*/gm)).toEqual([TREE, `${TREE}&at=1`]);
});

test('a slide that was rewritten meanwhile is left alone', async () => {
  const { saveDraft, draft, notice } = await add(TREE);
  saveDraft(draft().id, '# Other');
  notice().actions[0].run();
  expect([draft().text, notice().kind]).toEqual(['# Other', 'refusal']);
});

test.each(['at=3', 'backwards=1'])('a tree with %s has its steps already', async (param) => {
  const { notice } = await add(`${TREE}&${param}`);
  expect(notice().actions.map(({ label }) => label)).toEqual(['Edit the lecture']);
});
