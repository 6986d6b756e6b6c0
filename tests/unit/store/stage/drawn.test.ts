// What a stage draws once it has come to rest.
import { expect, test, vi } from 'vitest';
import { DIRECTIONS } from '../../../../src/core/indexed/directions.ts';
import { Random } from '../../../../src/core/numbers/random.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { choose, picksOf, splitPicked, takeBackStep, toggleAsk } from '../../../../src/store/stage/hand.ts';
import { travel } from '../../../../src/store/stage/undo.ts';
import { openLink } from '../../../../src/store/stage/link.ts';
import { lookOfStage } from '../../../../src/store/stage/look.ts';
import { goTo, stepBack, stepOn, togglePlay } from '../../../../src/store/stage/player.ts';
import { resample, switchModel } from '../../../../src/store/stage/sampling.ts';
import { optionsOf, runOf, setOptions, stepOf } from '../../../../src/store/stage/state.ts';
import { matchingText } from '../../../../src/text/matchingText.ts';
import { narrate } from '../../../../src/text/narration.ts';
import { calledFor } from '../../support/calledFor.ts';
import { marked, rowOf, treeIn } from '../../support/drawnTree.ts';
import { growByDraws, insertByDraws, nestedOf, range } from '../../support/evolution.ts';
import { settle, shown, stageAt } from '../../support/fakeStage.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));

const sceneOn = (stage) =>
  sceneOf(shown(stage).indexed, { ...lookOfStage(stage.getState()), width: 1100, height: 640 });

/** Goes from the first step to the last and back, and checks each one. */
function walk(query, steps, check) {
  const stage = stageAt(query);
  const expectStep = (step) => {
    settle();
    expect(narrate(shown(stage)).heading).toBe(
      step === 0
        ? 'The start.'
        : shown(stage).timeline.byLevel
          ? `Level ${step} of ${steps}.`
          : `From ${step} ${step > 1 ? 'leaves' : 'leaf'} to ${step + 1}.`,
    );
    check(sceneOn(stage), step);
  };
  expectStep(steps);
  goTo(stage, 0);
  for (const step of range(0, steps - 1)) {
    expectStep(step);
    stepOn(stage);
  }
  for (const step of range(0, steps).reverse()) {
    expectStep(step);
    stepBack(stage);
  }
}

test('the paper’s permutation grows a draw at a time, forwards and back', () => {
  walk('perm=4,1,2,5,3,8,6,7', 7, (scene, step) => {
    const draws = [1, 2, 3, 1, 4, 6, 7, 6].slice(0, step + 1);
    expect([treeIn(scene), rowOf(scene)]).toEqual([growByDraws(draws), insertByDraws(draws)]);
  });
});

test('the paper’s partition grows a block at a time, each on its level and under its gaps', () => {
  const word = [2, 3, 1, 1, 2, 3, 2];
  walk('partition=3,4|1,5,7|2,6', 3, (scene, step) => {
    const gaps = range(1, 7).filter((gap) => word[gap - 1] <= step);
    const [nodes, leaves, row, column] = ['level', 'leaf', 'row', 'column'].map((name) =>
      marked(scene, name).sort((a, b) => a.x - b.x),
    );
    expect([treeIn(scene), rowOf(scene)]).toEqual([nestedOf(gaps.map((gap) => word[gap - 1])), gaps]);
    row.forEach(({ x }, i) => expect(x).toBeCloseTo((leaves[i].x + leaves[i + 1].x) / 2));
    expect(column.map((element) => element.column).sort()).toEqual(gaps);
    for (const { column: gap, y } of column)
      expect(Math.abs(y - nodes.find(({ level }) => level === word[gap - 1]).y)).toBeLessThan(3);
  });
});

test('an embedded player plays to the end by itself, and starts again', () => {
  const stage = stageAt('partition=3,4|1,5,7|2,6&speed=2&embed=1&autoplay=1&loop=1');
  const steps = [0];
  stage.subscribe((state) => stepOf(state) !== steps.at(-1) && steps.push(stepOf(state)));
  vi.advanceTimersByTime(9_000);
  expect(steps.slice(0, 6)).toEqual([0, 1, 2, 3, 0, 1]);
  goTo(stage, 0);
});

const LINKS = [
  ...['strong', 'weak'].flatMap((model) => [1, 2, 7, 12].map((n) => `model=${model}&n=${n}&seed=${n}`)),
  'model=weak&n=9&seed=3&autoplay=1&speed=4',
  'perm=4,1,2,5,3&edit=1',
  'partition=2|1,3&names=a|b|c|d&present=1',
];

test('3,000 random moves keep the tree and its matching object in agreement', async () => {
  const random = new Random(2);
  const any = (list) => list[random.below(list.length)];
  const stage = stageAt(LINKS[2]);
  const flip = (name) => (state) => setOptions(stage, { [name]: !state.options[name] });
  const moves = [
    ...[stepOn, stepOn, stepBack, togglePlay].map((act) => () => act(stage)),
    ...['shape', 'future', 'byNode', 'backwards'].map(flip),
    (state) => goTo(stage, random.below(runOf(state).steps + 1)),
    () => setOptions(stage, { layout: any(DIRECTIONS) }),
    () => openLink(stage, `#/explore?${any(LINKS)}`),
    () => resample(stage, { n: any([1, 2, 7, 12]), seed: random.below(100) }),
    () => resample(stage, { seed: random.below(100) }).then(() => switchModel(stage, any(['strong', 'weak']))),
    () => toggleAsk(stage, any(['thisStep', 'finished'])),
    (state) => state.options.ask && takeBackStep(stage),
    (state) => state.past.length > 0 && travel(stage, 'past'),
    (state) => {
      if (shown(stage).beat !== 'ask') return;
      choose(stage, any(sceneOn(stage).choices).choice);
      if (picksOf(state)) splitPicked(stage);
    },
  ];
  let wholeRows = 0;
  for (let move = 0; move < 3_000; move++) {
    await any(moves)(stage.getState());
    vi.advanceTimersByTime(any([0, 300, 3_000]));
    const state = stage.getState();
    if (state.motion.phase !== 'rest') continue;
    const { model, indexed } = state.current;
    const { byNode, shape, layout } = optionsOf(state);
    const text = matchingText(model, indexed.tree);
    const { levels, row } = calledFor({ text, strong: model === 'strong', step: stepOf(state), byNode });
    const scene = sceneOn(stage);
    const where = `after move ${move}, on ${text}`;
    expect(
      marked(scene, 'level')
        .map(({ level }) => level)
        .sort(),
      where,
    ).toEqual(levels.sort());
    if (shape || layout !== 'down' || indexed.measures.leaves > 14) continue;
    // In Ask, gaps are numbered as in the tree so far.
    expect(rowOf(scene), where).toEqual(model === 'weak' && state.options.ask ? row.map((_, i) => i + 1) : row);
    if (row.length > 2) wholeRows++;
  }
  expect(wholeRows).toBeGreaterThan(300);
});
