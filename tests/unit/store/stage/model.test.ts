// Random use of two stages at once, against a model of each: a list of steps, how many are on screen, the pressed leaves, whether
// an answer is held, and two stacks.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { shownTree } from '../../../../src/core/indexed/shown.ts';
import { choose, splitPicked, startFromOneLeaf, toggleAsk } from '../../../../src/store/stage/hand.ts';
import { travel } from '../../../../src/store/stage/undo.ts';
import { stepBack, stepOn } from '../../../../src/store/stage/player.ts';
import { setOptions } from '../../../../src/store/stage/state.ts';
import { hover, pointedOf, select } from '../../../../src/store/stage/viewpoint.ts';
import { expand, gapWord, growByDraws, LEAF, nodesOf, sizeOf } from '../../support/evolution.ts';
import { shown, stageAt, wordOf } from '../../support/fakeStage.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));

/** A strong step is a draw, and a weak one says how many leaves each leaf becomes. */
const STARTS = {
  strong: { link: 'perm=4,1,2,5,3,8,6,7&at=4', steps: [2, 3, 1, 4, 6, 7, 6], at: 3 },
  weak: { link: 'partition=3,4|1,5,7|2,6&at=3', steps: [[3], [2, 1, 3], [1, 2, 1, 1, 2, 1]], at: 1 },
};

function grown({ model, steps }, at = steps.length) {
  const taken = steps.slice(0, at);
  return model === 'strong' ? growByDraws([1, ...taken]) : taken.reduce(expand, LEAF);
}

const leavesOf = (user) => sizeOf(grown(user, user.at));
const picksOf = (user) =>
  user.presses.length === 0
    ? undefined
    : Array.from(
        { length: leavesOf(user) },
        (_, leaf) => 1 + user.presses.filter((pressed) => pressed === leaf + 1).length,
      );
const isAsked = ({ ask, held }) => ask && !held;
const move = (user, changes) => Object.assign(user, { held: false, presses: [], unpressed: [] }, changes);

function replace(user, steps) {
  move(user, {
    steps,
    at: steps.length,
    past: [...user.past, { steps: user.steps, at: user.at, held: user.held }],
    future: [],
  });
}

function take(user, step) {
  const { steps, at } = user;
  if (String(steps[at]) === String(step)) move(user, { at: at + 1, held: at + 1 === steps.length });
  else replace(user, [...steps.slice(0, at), step]);
}

const travelTo = (to, from) => (user, stage) => {
  travel(stage, to);
  const [source, target] = to === 'past' ? [user.presses, user.unpressed] : [user.unpressed, user.presses];
  if (source.length > 0) return target.push(source.pop());
  if (user[to].length === 0) return;
  user[from] = [...user[from], { steps: user.steps, at: user.at, held: user.held }];
  move(user, { ...user[to].at(-1), [to]: user[to].slice(0, -1) });
};

const ACTS = {
  next(user, stage) {
    stepOn(stage);
    if (user.at === user.steps.length) return;
    move(user, user.held ? {} : { at: user.at + 1, held: user.ask });
  },
  previous(user, stage) {
    stepBack(stage);
    if (user.at === 0) return;
    move(user, isAsked(user) ? { held: true } : { at: user.at - 1 });
  },
  ask(user, stage) {
    toggleAsk(stage);
    move(user, { ask: !user.ask });
  },
  choose(user, stage, number) {
    if (!isAsked(user)) return;
    const leaves = leavesOf(user);
    const choice = user.model === 'weak' ? (number % leaves) + 1 : leaves === 1 ? 2 : (number % (leaves + 1)) + 1;
    choose(stage, choice);
    if (user.model === 'strong') take(user, choice);
    else Object.assign(user, { presses: [...user.presses, choice], unpressed: [] });
  },
  split(user, stage) {
    if (!picksOf(user)) return;
    splitPicked(stage);
    take(user, picksOf(user));
  },
  restart(user, stage) {
    if (!user.ask || user.steps.length === 0) return;
    startFromOneLeaf(stage);
    replace(user, []);
  },
  undo: travelTo('past', 'future'),
  redo: travelTo('future', 'past'),
  present: (_, stage, number) => setOptions(stage, { presenting: number % 2 === 0 }),
  future: (_, stage, number) => setOptions(stage, { future: number % 2 === 0 }),
  point: (_, stage, number) => hover(stage, { kind: 'level', index: number + 1 }),
  pointAtValue: (user, stage, number) => user.model === 'strong' && hover(stage, { kind: 'value', index: number + 1 }),
  tap: (user, stage) => user.steps.length > 0 && select(stage, { kind: 'node', index: 0 }),
};

function check(user, stage, settled) {
  const soFar = grown(user, user.at);
  expect(wordOf(stage)).toEqual(gapWord(grown(user)));
  expect(stage.getState().picks).toEqual(picksOf(user));
  const pointed = pointedOf(stage.getState());
  if (pointed?.kind === 'level') expect(nodesOf(soFar).map(([level]) => level)).toContain(pointed.index);
  if (pointed?.kind === 'value') expect(pointed.index).toBeLessThanOrEqual(sizeOf(soFar));
  if (!settled) return;
  expect([...shownTree(shown(stage)).gaps]).toEqual(gapWord(soFar));
  expect(shown(stage).beat).toBe(isAsked(user) ? 'ask' : 'grow');
}

test.each([
  ['strong', 'strong'],
  ['strong', 'weak'],
  ['weak', 'weak'],
])('after any acts on a %s stage and a %s one, at any pace, each shows what was done to it alone', (...models) => {
  const acts = fc.array(
    fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(ACTS)), fc.nat(9), fc.constantFrom(0, 300, 5_000)),
    { maxLength: 60, size: 'max' },
  );
  const use = (list) => {
    const users = models
      .map((model) => ({ model, ...STARTS[model], ask: true, past: [], future: [] }))
      .map((user) => move(user));
    const stages = users.map(({ link }) => stageAt(`${link}&ask=1`));
    for (const [which, name, number, wait] of [...list, [0, 'point', 0, 5_000]]) {
      ACTS[name](users[which], stages[which], number);
      vi.advanceTimersByTime(wait);
      users.forEach((user, i) => check(user, stages[i], wait === 5_000));
    }
  };
  fc.assert(fc.property(acts, use), { seed: 1, numRuns: 300 });
});
