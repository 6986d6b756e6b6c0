import { expect, test, vi } from 'vitest';
import { readLecture } from '../../../src/formats/lecture/lecture.ts';
import { openLink } from '../../../src/store/stage/link.ts';
import { settle, shown } from '../support/fakeStage.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));
vi.stubGlobal('location', { hash: '' });
vi.stubGlobal('addEventListener', () => {});
const { createTalk } = await import('../../../src/store/talk.ts');

function talkOf(text) {
  const talk = createTalk(readLecture(text), ({ path }) => (path[0] === 'explore' ? 'evolution' : 2));
  const figures = talk.figuresOf(0);
  for (const { stage, link } of figures) {
    if (link.startsWith('#/explore')) openLink(stage, link);
  }
  const stateOf = ({ stage, pane }) =>
    stage.getState().current ? `${shown(stage).beat} ${shown(stage).step}` : pane.steps.getState().step;
  return {
    talk,
    state: () => (settle(), settle(), settle(), [talk.items.getState()[0] ?? 0, ...figures.map(stateOf)].join()),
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
])('one key takes each step of %j in turn, and the other undoes exactly those', (text, states) => {
  const { talk, state } = talkOf(text);
  const seen = [state()];
  while (talk.step(0, 1)) seen.push(state());
  expect(seen).toEqual(states);
  const back = [state()];
  while (talk.step(0, -1)) back.push(state());
  expect(back).toEqual(states.toReversed());
});
