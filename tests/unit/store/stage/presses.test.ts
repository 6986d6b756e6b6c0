import { expect, test, vi } from 'vitest';
import { toPermutation } from '../../../../src/core/strong/mapM.ts';
import { isInSight } from '../../../../src/drawing/projection/projection.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { typeDigit } from '../../../../src/store/stage/hand.ts';
import { lookOfStage } from '../../../../src/store/stage/look.ts';
import { goTo, stepOn } from '../../../../src/store/stage/player.ts';
import { captionOf } from '../../../../src/text/caption.ts';
import { narrate } from '../../../../src/text/narration.ts';
import { exportedTreeOf, lookOfExportedTree } from '../../../../src/ui/dialogs/export/treeFile.ts';
import { settle, shown, stageAt } from '../../support/fakeStage.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));

const SIZE = { width: 1000, height: 600 };
const sceneOn = (stage) => sceneOf(stage.getState().current.indexed, { ...lookOfStage(stage.getState()), ...SIZE });
const textsOf = ({ marks }) => marks.filter(({ kind }) => kind === 'text').map(({ text }) => text);

function measured(query) {
  const stage = stageAt(query);
  stage.setState({ leavesRoom: sceneOn(stage).areas.plane.across });
  return stage;
}

test.each([
  ['perm=1,2&edit=1', '3251', [6, 1, 4, 2, 3, 5]],
  ['perm=1,2,3,4,5,6,7,8,9,10&ask=1&zoom=0,0.3', '10', [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 10]],
  ['perm=1,2,3,4,5,6,7,8,9,10&ask=1', '1', [11, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  ['perm=1&edit=1', '13', [1, 2, 3]],
])('in %s, the quick keys %s all count', (query, keys, permutation) => {
  const stage = stageAt(query);
  for (const key of keys) {
    typeDigit(stage, key);
    vi.advanceTimersByTime(50);
  }
  settle();
  expect([...toPermutation(stage.getState().current.indexed.tree)]).toEqual(permutation);
});

test.each([
  'perm=3,6,1,5,2,4,7,9,8&zoom=0,0.3',
  'perm=3,6,1,5,2,4,7,9,8&zoom=0.8,1,0.6,1&layout=right',
  'perm=3,6,1,5,2,4,7,9,8&zoom=0,0.3&future=1',
  'model=weak&n=40&seed=2&zoom=0.1,0.2',
])('in %s, every step is in sight', (query) => {
  const stage = measured(query);
  const { timeline } = shown(stage);
  goTo(stage, 0);
  const first = sceneOn(stage);
  expect(
    first.layout.leaves.some((leaf) => isInSight(first.projection, { ...leaf, time: first.projection.times[0] })),
  ).toBe(true);
  for (let step = 1; step <= timeline.steps; step++) {
    stepOn(stage);
    settle();
    const { layout, projection } = sceneOn(stage);
    const grown = layout.nodes.filter(({ branches }) => branches.some(({ gap }) => timeline.stepOfGap(gap) === step));
    expect(grown.map((node) => isInSight(projection, node))).toEqual(Array(Math.max(1, grown.length)).fill(true));
  }
});

test('a link keeps its zoom, unless that shows nothing', () => {
  const viewportOf = (query) => measured(`perm=3,6,1,5,2,4,7,9,8&zoom=0,0.3${query}`).getState().sight.viewport;
  expect(viewportOf('').position).toEqual({ start: 0, size: 0.3 });
  expect(viewportOf('&at=1').position.start).toBeCloseTo(0.35);
});

test('a weak question looks and reads the same whatever its answer is', () => {
  const [one, other] = ['3,4|1,5,7|2,6', '2,3|1,4,5|6,7'].map((partition) => {
    const stage = stageAt(`partition=${partition}&at=6&ask=1`);
    const gap = stage.getState().current.indexed.blocks.order[0];
    const parts = [
      { kind: 'gap', index: gap },
      { kind: 'node', index: gap },
      { kind: 'level', index: 2 },
    ];
    const asked = [textsOf(sceneOn(stage)), parts.map((part) => captionOf(shown(stage), part))];
    stage.setState({ held: true });
    return [...asked, textsOf(sceneOn(stage)), narrate(shown(stage), false)];
  });
  expect(one).toEqual(other);
  expect(one[1][2]).toBe('Level 2 is block {1, 4, 5}: the gaps of its 2 nodes.');
});

test.each(['perm=4,1,2,5,3,8,6,7&at=5', 'partition=3,4|1,5,7|2,6&at=6'])('%s exports as its question', (query) => {
  const stage = stageAt(`${query}&ask=1`);
  const subject = exportedTreeOf(stage.getState());
  const exported = sceneOf(subject.shown.indexed, { ...lookOfExportedTree(subject), ...SIZE });
  expect([exported.choices.length, textsOf(exported)]).toEqual([6, textsOf(sceneOn(stage))]);
});
