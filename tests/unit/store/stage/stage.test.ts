import { expect, test, vi } from 'vitest';
import { choose, splitPicked, takeTyped } from '../../../../src/store/stage/hand.ts';
import { travel } from '../../../../src/store/stage/undo.ts';
import { openLink } from '../../../../src/store/stage/link.ts';
import { lookOfStage } from '../../../../src/store/stage/look.ts';
import { goTo, stepBack, stepOn, togglePlay } from '../../../../src/store/stage/player.ts';
import { hover, select, viewportOf } from '../../../../src/store/stage/viewpoint.ts';
import { captionOf } from '../../../../src/text/caption.ts';
import { settle, shown, stageAt } from '../../support/fakeStage.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));

const STRONG = 'perm=4,1,2,5,3,8,6,7';

test('a step shows its choices, then the one taken, then grows', () => {
  const stage = stageAt(`${STRONG}&at=4`);
  const beats = [];
  stage.subscribe(() => beats.push(`${shown(stage).beat} ${shown(stage).step}`));
  stepOn(stage);
  settle();
  expect([...new Set(beats)]).toEqual(['offer 3', 'choose 3', 'grow 4']);
});

test('on a narrow stage, play stops showing choices once the leaves are crowded, and a press still shows them', () => {
  const stage = stageAt(`${STRONG}&at=3`);
  stage.setState({ leavesRoom: 100 });
  const offered = new Set();
  stage.subscribe(({ at, motion }) => motion.phase === 'offer' && offered.add(at));
  togglePlay(stage);
  vi.advanceTimersByTime(40_000);
  expect([...offered]).toEqual([4, 5]);
  goTo(stage, 5);
  stepOn(stage);
  expect([...offered]).toEqual([4, 5, 7]);
});

test.each([
  [`${STRONG}&at=1`, 7],
  [`${STRONG}&backwards=1`, 0],
  ['model=weak&n=300&seed=1&at=1&speed=10', undefined],
])('%s plays to its end and stops', (query, step) => {
  const stage = stageAt(query);
  togglePlay(stage);
  vi.advanceTimersByTime(40_000);
  expect([stage.getState().playing, shown(stage).step]).toEqual([false, step ?? shown(stage).timeline.steps]);
});

test('a loop starts again after a rest on the finished tree', () => {
  const stage = stageAt('perm=1,3,2&autoplay=1&loop=1');
  const steps = [];
  stage.subscribe(({ at }, before) => at !== before.at && steps.push(at));
  vi.advanceTimersByTime(9_000);
  expect(steps.slice(0, 4)).toEqual([2, undefined, 1, 2]);
  goTo(stage, 0);
});

test('Ask gives nothing away to the pointer', () => {
  const stage = stageAt(`${STRONG}&at=5&ask=1`);
  expect(captionOf(shown(stage), { kind: 'node', index: 3 })).toBe(
    'A node on level 3, with 2 children. The value 5 made it by going to place 4.',
  );
  for (const part of [
    { kind: 'node', index: 5 },
    { kind: 'level', index: 4 },
    { kind: 'leaf', index: 6 },
  ]) {
    hover(stage, part);
    expect(lookOfStage(stage.getState()).pointed).toBeUndefined();
  }
});

test('a tap on a node keeps a weak step’s picks', () => {
  for (const at of ['', '&at=3']) {
    const stage = stageAt(`partition=2,3|1,4,5&edit=1${at}`);
    choose(stage, 2);
    const { picks } = stage.getState();
    select(stage, { kind: 'node', index: 1 });
    expect([picks[1], stage.getState().picks]).toEqual([2, picks]);
  }
});

test.each([
  [`${STRONG}&clade=4,8`, (stage) => choose(stage, 5), [3, 8]],
  [`${STRONG}&clade=4,8`, (stage) => choose(stage, 1), [4, 8]],
  [`${STRONG}&clade=4,8&at=5`, (stage) => takeTyped(stage, '4'), [3, 5]],
  ['partition=2,3|1,4,5&clade=4,6', (stage) => (choose(stage, 6), splitPicked(stage)), [3, 6]],
])('a choice taken in %s stays in the clade', (query, act, [firstLeaf, lastLeaf]) => {
  const stage = stageAt(`${query}&ask=1`);
  act(stage);
  settle();
  expect([stage.getState().past.length, shown(stage).clade]).toEqual([1, { firstLeaf, lastLeaf }]);
});

test('a link to the same tree keeps it and its Undo, and one to another starts afresh', () => {
  const stage = stageAt('perm=1,2&edit=1');
  choose(stage, 1);
  const { indexed } = stage.getState().current;
  openLink(stage, '#/explore?perm=3,1,2&shape=1');
  expect([stage.getState().current.indexed === indexed, stage.getState().past.length]).toEqual([true, 1]);
  openLink(stage, `#/explore?${STRONG}`);
  expect(stage.getState().past).toEqual([]);
});

test('a long list of names opens with its root in sight', () => {
  const names = Array.from({ length: 100 }, (_, i) => `Species${i}`).join('|');
  const stage = stageAt(
    `partition=${Array.from({ length: 99 }, (_, i) => 99 - i).join('|')}&names=${names}&layout=right`,
  );
  stage.setState({ leavesRoom: 400 });
  const { start, size } = viewportOf(stage.getState()).position;
  expect([size < 0.4, start + size]).toEqual([true, expect.closeTo(1)]);
});

test.each([
  [`${STRONG}&at=5`, '6', '1', '1'],
  ['partition=3,4|1,5,7|2,6&at=3', '2 1 3', '1 2 1', '2 1 1 1'],
])('in %s, Ask tells the tree’s own step from another, until the next move', (link, own, other, onward) => {
  const stage = stageAt(`${link}&ask=1`);
  const after = (move) => (move(), settle(), stage.getState().guess);
  expect(after(() => takeTyped(stage, other))).toBe('other');
  expect(after(() => travel(stage, 'past'))).toBeUndefined();
  expect(after(() => takeTyped(stage, own))).toBe('own');
  expect(after(() => stepBack(stage) && stepBack(stage))).toBeUndefined();
  openLink(stage, `#/explore?${link}&ask=1`);
  after(() => takeTyped(stage, other));
  expect(after(() => takeTyped(stage, onward))).toBeUndefined();
});
