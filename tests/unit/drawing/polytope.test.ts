import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOf, facesOf } from '../../../src/core/catalogue/polytope.ts';
import { attitudeFor, isInFront, layOutPolytope } from '../../../src/drawing/polytope.ts';

const BOX = { width: 500, height: 400, margin: 20 };
const [hexagon, solid] = [facesOf(4), facesOf(5)];
const views = fc.record({
  turn: fc.integer({ min: -180, max: 180 }),
  tilt: fc.integer({ min: -90, max: 90 }),
  shape: fc.nat(10).map((tenths) => tenths / 10),
});
const forEveryView = (check, numRuns = 40) =>
  fc.assert(
    fc.property(views, (look) => check({ ...BOX, ...look })),
    { seed: 1, numRuns },
  );

const areaOf = ({ corners }) =>
  Math.abs(corners.reduce((sum, p, i) => sum + p.x * corners.at(i - 1).y - p.y * corners.at(i - 1).x, 0)) / 2;

test('every corner stays inside the margin', () => {
  forEveryView((look) => {
    for (const { x, y } of [hexagon, solid].flatMap((faces) => layOutPolytope(faces, look).at(-1).corners)) {
      expect(Math.min(x, y, BOX.width - x, BOX.height - y)).toBeGreaterThan(BOX.margin - 1e-6);
    }
  });
});

test('the polygons in front cover the same area as those behind, all through the morph', () => {
  forEveryView((look) => {
    const polygons = layOutPolytope(solid, look).filter(({ face }) => face.dimension === 2);
    expect(polygons.reduce((sum, polygon) => sum + (polygon.front ? 1 : -1) * areaOf(polygon), 0)).toBeCloseTo(0);
  });
});

test('a walk through the solid meets all 75 parts, and each is in sight or is turned into it', () => {
  const faces = cellsOf(solid, false).map((cell) => cell.faces[0]);
  expect(new Set(faces).size).toBe(75);
  forEveryView((look) => {
    for (const face of faces) {
      if (!isInFront(solid, face, look)) look = { ...look, ...attitudeFor(face) };
      expect(layOutPolytope(solid, { ...look, shape: 0 })[face.rank].front).toBe(true);
    }
  }, 3);
});

test('any part can be turned to the middle of the front, which hides the part opposite', () => {
  for (const face of solid.filter(({ dimension }) => dimension < 3)) {
    const placed = layOutPolytope(solid, { ...BOX, shape: 0, ...attitudeFor(face) });
    const { front, centre } = placed[face.rank];
    expect(front).toBe(true);
    expect(Math.hypot(centre.x - BOX.width / 2, centre.y - BOX.height / 2)).toBeLessThan(3);
    const backwards = face.tree.gaps.map((level) => 5 - face.dimension - level).join();
    expect(placed.find((other) => other.face.tree.gaps.join() === backwards).front).toBe(false);
  }
});
