import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { partAt } from '../../../src/drawing/pointing.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { marked, rowOf, treeIn } from '../support/drawnTree.ts';
import { gapWord, insertByDraws, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

const DESK = { width: 1100, height: 640 };
const PHONE = { width: 372, height: 330 };

test.each([
  ['strong', false],
  ['strong', true],
  ['weak', false],
])('each step of each %s tree (by node: %s) draws that moment, beside its matching object', (model, byNode) => {
  for (const { indexed, tree, draws } of everyIndexedTree(model)) {
    (draws && !byNode ? stagesByDraw(draws) : stagesByLevel(tree)).forEach((stage, step) => {
      const scene = sceneOf(indexed, { ...DESK, step, byNode, lightStep: true });
      expect(treeIn(scene)).toEqual(stage);
      const gaps = partitionOf(tree).slice(0, step).flat().sort();
      expect(rowOf(scene)).toEqual(draws ? insertByDraws(draws.slice(0, sizeOf(stage))) : gaps);
      expect(
        marked(scene, 'level').filter(
          ({ level, y }) => Math.abs(y - scene.projection.axisPoint(scene.timeAxis.ofLevel(level)).y) > 1e-6,
        ),
      ).toEqual([]);
    });
  }
});

test('shape only keeps the tree, and pointing at a node finds it', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    expect(treeIn(sceneOf(indexed, { ...DESK, shape: 1 }))).toEqual(tree);
    const scene = sceneOf(indexed, PHONE);
    const nodes = familyOf(tree).filter(({ gaps }) => gaps);
    const found = marked(scene, 'level').map((point) => partAt(scene, point, 8));
    expect(found.map(({ index }) => index).sort()).toEqual(nodes.map(({ part }) => part.index).sort());
  }
});

const offering = (step, more) => ({
  ...DESK,
  step: step - 1,
  lightStep: true,
  offer: { step, open: 1, lit: 1, ...more },
});
const leavesOf = (scene) => marked(scene, 'leaf').sort((a, b) => a.x - b.x);
const near = (x) => expect.closeTo(x, 1);

test('the value i has i places in the permutation so far, and the lit one is named at its leaf or at the ghost', () => {
  for (const { indexed, draws } of everyIndexedTree('strong', 5)) {
    for (const i of range(3, draws.length)) {
      const scene = sceneOf(indexed, offering(i - 1));
      const [before, after] = stagesByDraw(draws).slice(i - 2);
      const [k, places, leaves] = [draws[i - 1], scene.choices, leavesOf(scene)];
      expect(treeIn(scene)).toEqual(before);
      expect(places.map(({ choice }) => choice)).toEqual(range(1, i));
      // Read from the left, places and values take turns.
      const strip = [...places, ...marked(scene, 'row')].sort((a, b) => a.x - b.x).map(({ row }) => row ?? '_');
      expect(strip.join('')).toBe(`_${insertByDraws(draws.slice(0, i - 1)).join('_')}_`);

      const ghost = scene.marks.find(({ text }) => text === '+');
      const newest = familyOf(before).find(({ level }) => level === Math.max(...gapWord(before)));
      expect(leaves.filter(({ x }) => x < ghost.x)).toHaveLength(newest.lastLeaf + 1);
      expect(scene.layout.ghost.parent.level).toBe(newest.level);
      expect(places.map(({ leaf }) => leaf.x)).toEqual([...leaves, ghost].map(({ x }) => near(x)));

      const split = familyOf(after).find(({ level }) => level === newest.level + 1);
      expect(scene.marks.filter(({ text }) => text?.startsWith('place'))).toMatchObject([
        { text: `place ${k}: ${split ? 'split' : 'widen'}`, x: near((split ? leaves[split.firstLeaf] : ghost).x) },
      ]);
    }
  }
});

test('the tiles of a weak step stand under the leaves that they split, over their normalised numbers', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const scene = sceneOf(indexed, offering(step));
      const { areas, marks } = scene;
      const block = partitionOf(tree)[step - 1];
      const leaves = leavesOf(scene);
      const below = marks.filter(
        ({ text, x, y }) => /^\d+$/.test(text) && y > leaves[0].y + 15 && x < areas.panel.left,
      );
      const tiles = below.filter(({ serif, data }) => serif && !data);
      const under = ({ x }) => below.find((mark) => !mark.serif && Math.abs(mark.x - x) < 0.05)?.text;
      expect(treeIn(scene)).toEqual(stages[step - 1]);
      expect(tiles.map(({ text }) => Number(text))).toEqual(block);
      expect(tiles.map(under).map(Number)).toEqual(partitionOf(stages[step])[step - 1]);
      let used = 0;
      for (const { firstLeaf, gaps } of familyOf(stages[step]).filter(({ level }) => level === step)) {
        expect((tiles[used].x + tiles[used + gaps.length - 1].x) / 2).toBeCloseTo(leaves[firstLeaf - used].x);
        used += gaps.length;
      }
    }
  }
});

test('the future in grey changes neither the normalised numbers of a weak step, nor its runs and their leaves', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 6)) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const { areas, marks, layout, projection } = sceneOf(indexed, { ...offering(step), future: 1 });
      const rim = projection.point(layout.leaves[0]).y + 15;
      const numbers = marks.filter(
        ({ text, serif, bold, x, y }) => /^\d+$/.test(text) && bold && !serif && y > rim && x < areas.panel.left,
      );
      expect(numbers.map(({ text }) => Number(text))).toEqual(partitionOf(stages[step])[step - 1]);
      const split = [];
      for (const { firstLeaf, gaps } of familyOf(stages[step]).filter(({ level }) => level === step)) {
        const number = firstLeaf + 1 - split.length;
        split.push(...gaps.map(() => ({ number, presence: 1 })));
      }
      expect(layout.gaps.flatMap(({ under }) => under ?? [])).toMatchObject(split);
    }
  }
});

test.each([0, 1])('a clade shown alone numbers its leaves as the whole tree does (future: %i)', (future) => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    for (const step of range(1, stagesByLevel(tree).length - 1)) {
      const look = { ...offering(step), future };
      const whole = sceneOf(indexed, look).layout.leaves;
      for (const { firstLeaf, lastLeaf } of familyOf(tree).filter(({ gaps }) => gaps)) {
        const { leaves } = sceneOf(indexed, { ...look, clade: { firstLeaf, lastLeaf } }).layout;
        const numberOf = (leaf) => whole.findLast((other) => other.firstLeaf <= leaf.firstLeaf).number;
        expect(leaves.map(({ number }) => number)).toEqual(leaves.map(numberOf));
      }
    }
  }
});

/** The looks of a tree's steps as they are played, with or without their choices. */
function playing(steps, chooses) {
  const shares = range(1, 20).map((tick) => tick / 20);
  return range(1, steps).flatMap((step) => {
    const offer = (open, lit) => (chooses(step) ? { step, open, lit } : undefined);
    const choosing = [...shares.map((share) => offer(share, 0)), ...shares.map((share) => offer(1, share))];
    return [
      ...choosing.filter(Boolean).map((offer) => ({ step: step - 1, offer })),
      ...shares.map((share) => ({ step, time: step - 1 + share, offer: offer(1, 1) })),
    ];
  });
}

test.each(['strong', 'weak'])('through both beats of a %s step, every number is finite and nothing jumps', (model) => {
  const faults = [];
  for (const { indexed, tree, draws } of everyIndexedTree(model, 4)) {
    const steps = (draws ? stagesByDraw(draws) : stagesByLevel(tree)).length - 1;
    for (const look of [
      {},
      { future: 1 },
      { shape: 0.5, log: 0.5, future: 0.5 },
      { shape: 1 },
      { depth: 1 },
      { directions: { right: 1 }, slanted: 1 },
    ]) {
      let before = new Map();
      for (const moment of [{ step: 0 }, ...playing(steps, (step) => !look.shape && (!draws || step > 1))]) {
        const scene = sceneOf(indexed, { ...DESK, ...look, ...moment, lightStep: true });
        const broken = scene.marks.some((mark) =>
          Object.values(mark).some((value) =>
            typeof value === 'number'
              ? !Number.isFinite(value)
              : typeof value === 'string' && /NaN|Infinity|undefined/.test(value),
          ),
        );
        const now = new Map(
          scene.targets.filter(({ part }) => /leaf|node/.test(part.kind)).map((t) => [t.part.kind + t.part.index, t]),
        );
        const moves = [...now].map(([key, { x, y }]) =>
          Math.hypot(x - (before.get(key)?.x ?? x), y - (before.get(key)?.y ?? y)),
        );
        if (broken || !(Math.max(...moves) < 25))
          faults.push(
            `${gapWord(tree)} ${JSON.stringify([look, moment])}: ${broken ? 'not finite' : Math.max(...moves)}`,
          );
        before = now;
      }
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
});

test('each level has a colour of its own, the same in all small trees and at every step', () => {
  const colours = new Set();
  for (const { indexed } of [...everyIndexedTree('weak', 5), ...everyIndexedTree('strong', 5)]) {
    for (const step of [2, Infinity]) {
      for (const { data, fill } of sceneOf(indexed, { ...DESK, step }).marks)
        if (data?.level) colours.add(`${data.level} ${fill}`);
    }
  }
  expect([...colours].map((pair) => Number(pair.split(' ')[0])).sort()).toEqual([1, 2, 3, 4]);
  expect(new Set([...colours].map((pair) => pair.split(' ')[1])).size).toBe(4);
});

test.each([0, 1])('the leaves end one level past the latest that is drawn (future: %i)', (future) => {
  const comb = indexTree('weak', treeOfWord(range(1, 8)));
  for (const step of range(2, 8)) {
    const scene = sceneOf(comb, { ...DESK, step, future });
    const [latest, previous] = marked(scene, 'level').sort((a, b) => b.level - a.level);
    expect(leavesOf(scene).map(({ y }) => (y - latest.y) / (latest.y - previous.y))).toEqual(
      Array(step + 1).fill(near(future ? 9 - step : 1)),
    );
  }
});
