import { expect, test, vi } from 'vitest';
import { readLecture } from '../../../src/formats/lecture/lecture.ts';
import { choose } from '../../../src/store/stage/hand.ts';
import { openLink } from '../../../src/store/stage/link.ts';
import { newRandomTree } from '../../../src/store/stage/sampling.ts';
import { settle, shown, wordOf } from '../support/fakeStage.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));
vi.stubGlobal('location', { hash: '' });
vi.stubGlobal('addEventListener', () => {});
const { createFigure } = await import('../../../src/store/figure.ts');
const { createLiveSlide } = await import('../../../src/store/talk.ts');

function talkOf(text) {
  const talk = createLiveSlide(readLecture(text).slides[0], ({ path }) => (path[0] === 'explore' ? 'evolution' : 2));
  const { figures } = talk;
  for (const { stage, link } of figures) {
    if (link.startsWith('#/explore')) openLink(stage, link);
  }
  const stateOf = ({ stage, pane }) =>
    stage.getState().current ? `${shown(stage).beat} ${shown(stage).step}` : pane.steps.getState().step;
  return {
    talk,
    state: () => (settle(), settle(), settle(), [talk.progress.getState().items, ...figures.map(stateOf)].join()),
  };
}

test.each([
  [
    '1. a\n2. b\n\n#/explore?perm=4,1,2,5,3&at=3&ask=1\n#/laws',
    ['0,ask 2,0', '1,ask 2,0', '2,ask 2,0', '2,grow 3,0', '2,ask 3,0', '2,grow 4,0', '2,grow 4,1', '2,grow 4,2'],
  ],
  ['#/explore?perm=4,1,2,5,3', ['0,grow 4']],
  ['#/explore?partition=2|1,3&backwards=1', ['0,merge 2', '0,merge 1', '0,merge 0']],
  ['#/explore?n=700&seed=1&at=1', ['0,grow 0', '0,grow 699']],
])('one key takes each step of %j in turn, and the other undoes exactly those', async (text, states) => {
  const { talk, state } = talkOf(text);
  const seen = [state()];
  while (talk.step(1)) seen.push(state());
  expect(seen).toEqual(states);
  const back = [state()];
  while (talk.step(-1)) back.push(state());
  expect(back).toEqual(states.toReversed());
  for (const [presses, expected] of states.entries()) {
    const reloaded = talkOf(text);
    await reloaded.talk.resume(presses);
    expect([reloaded.state(), reloaded.talk.progress.getState().presses]).toEqual([expected, presses]);
  }
});

const ASKED = '#/explore?perm=4,1,2,5,3&at=3&ask=1';

test('after a wrong guess, one press shows the right answer and the figure goes on as written', () => {
  const { talk, state } = talkOf(ASKED);
  const [{ stage }] = talk.figures;
  const written = wordOf(stage);
  choose(stage, 4);
  expect(wordOf(stage)).not.toEqual(written);
  const seen = [];
  while (talk.step(1)) seen.push(state());
  expect(seen).toEqual(['0,grow 3', '0,ask 3', '0,grow 4']);
  expect(wordOf(stage)).toEqual(written);
});

test.each([1, -1])('after a new random tree, a press by %i restores the written tree at its step', (by) => {
  const { talk, state } = talkOf('1. a\n\n#/explore?n=30&seed=1&at=20');
  const [{ stage }] = talk.figures;
  for (let press = 0; press < 3; press++) talk.step(1);
  const before = [state(), wordOf(stage)];
  newRandomTree(stage);
  expect(wordOf(stage)).not.toEqual(before[1]);
  expect(talk.step(by)).toBe(true);
  expect([state(), wordOf(stage)]).toEqual(before);
});

test('a press comes back from a link that was followed in a figure, to the step that was left', () => {
  const { talk, state } = talkOf('#/laws');
  const [{ pane }] = talk.figures;
  talk.step(1);
  pane.go('#/catalogue');
  talk.step(1);
  expect([pane.route.getState().hash, state()]).toEqual(['#/laws', '0,1']);
});

test('off screen, a large tree is let go, and it returns at its step', () => {
  const link = '#/explore?n=700&seed=1&at=690';
  const { talk, state } = talkOf(link);
  const [figure] = talk.figures;
  const leave = figure.hold();
  talk.step(1);
  leave();
  expect(figure.stage.getState().current).toBeUndefined();
  openLink(figure.stage, link);
  expect(state()).toBe('0,grow 690');
});

test('a figure with no clicker comes back from another tree at the step where its reader left it', () => {
  const link = '#/explore?n=30&seed=1&at=20';
  const { stage, pane, restore } = createFigure(link, () => 'evolution');
  openLink(stage, link);
  stage.setState({ at: 25 });
  newRandomTree(stage);
  restore();
  expect([stage.getState().at, pane.steps.getState().step]).toEqual([25, undefined]);
});
