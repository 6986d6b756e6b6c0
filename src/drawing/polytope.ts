import { extent, max, mean, sum } from 'd3-array';
import { associahedronPoint, liesIn, permutohedronPoint, type Face } from '../core/catalogue/polytope.ts';
import { between } from './arithmetic.ts';
import type { Point, Size } from './marks.ts';

/** How the solid is turned about the upright axis and then tilted, in degrees. */
export interface Attitude {
  turn: number;
  tilt: number;
}

export interface Pose extends Attitude {
  /** 0 is the permutohedron and 1 the associahedron. */
  shape: number;
}

export interface PlacedFace {
  face: Face;
  corners: Point[];
  centre: Point;
  /** Whether it is on the side that faces the viewer. */
  front: boolean;
  /** The cosine between the way it faces and the viewer. */
  facing: number;
}

const RADIANS = Math.PI / 180;

/** How far up the smallest sphere round the solid associahedron has its centre. By symmetry it is on the axis. */
const ASSOCIAHEDRON_MIDDLE = 1.2;

/** Right, up and forward: orthonormal axes of the plane or space where the coordinates have a fixed sum. */
const AXES: Record<number, number[][]> = {
  3: [[1, 0, -1].map((c) => c / Math.SQRT2), [-1, 2, -1].map((c) => c / Math.sqrt(6)), [0, 0, 0]],
  4: [
    [0.5, 0.5, -0.5, -0.5],
    [-0.5, 0.5, 0.5, -0.5],
    [0.5, -0.5, 0.5, -0.5],
  ],
};

function inSpace(coordinates: number[]): number[] {
  return AXES[coordinates.length].map((axis) => sum(axis, (c, i) => c * coordinates[i]));
}

function turned([x, y, z]: number[], { turn, tilt }: Attitude): number[] {
  const [a, b] = [turn * RADIANS, tilt * RADIANS];
  const forward = z * Math.cos(a) - x * Math.sin(a);
  return [
    x * Math.cos(a) + z * Math.sin(a),
    y * Math.cos(b) - forward * Math.sin(b),
    y * Math.sin(b) + forward * Math.cos(b),
  ];
}

/** The way a face looks outwards. The morph is a Minkowski sum of the two polytopes, so it never changes this. */
function outwards({ corners }: Face): number[] {
  const points = corners.map((corner) => inSpace(permutohedronPoint(corner)));
  return [0, 1, 2].map((axis) => mean(points, (point) => point[axis])!);
}

export function isFlat({ tree }: Face): boolean {
  return tree.gaps.length === 3;
}

function facingOf(face: Face, attitude: Attitude): number {
  if (isFlat(face) || face.dimension === 3) return 1;
  const direction = turned(outwards(face), attitude);
  return direction[2] / Math.hypot(...direction);
}

/** Tells which faces are in sight. A part of a convex solid is, when it lies in a polygon that faces the viewer. */
function frontOf(faces: Face[], attitude: Attitude): (face: Face) => boolean {
  const polygons = faces.filter((face) => face.dimension === 2 && facingOf(face, attitude) > 1e-9);
  return (face) => face.dimension === 3 || polygons.some(({ tree }) => liesIn(face.tree, tree));
}

export function isInFront(faces: Face[], face: Face, attitude: Attitude): boolean {
  return frontOf(faces, attitude)(face);
}

/** The attitude that brings a face to the front. */
export function attitudeFor(face: Face): Attitude {
  const [x, y, z] = outwards(face);
  return { turn: Math.round(Math.atan2(-x, z) / RADIANS), tilt: Math.round(Math.atan2(y, Math.hypot(x, z)) / RADIANS) };
}

/** Places every face, in the order given, by parallel projection, inside a margin. A flat map ignores the attitude. */
export function layOutPolytope(faces: Face[], look: Pose & Size & { margin: number }): PlacedFace[] {
  const flat = isFlat(faces[0]);
  const vertices = faces.filter(({ dimension }) => dimension === 0).map(({ tree }) => tree);
  const points = vertices.map((tree) => {
    const target = associahedronPoint(tree);
    return inSpace(permutohedronPoint(tree).map((c, i) => between(c, target[i], look.shape)));
  });
  const ranges = [0, 1].map((axis) => extent(points, (point) => point[axis]) as [number, number]);
  const middle = [0, flat ? mean(ranges[1])! : ASSOCIAHEDRON_MIDDLE * look.shape, 0];
  const centred = points.map((point) => point.map((c, axis) => c - middle[axis]));
  // A solid is fitted by the sphere round it, so that it keeps its size as it turns.
  const across = (axis: number): number =>
    flat ? ranges[axis][1] - ranges[axis][0] : 2 * max(centred, (point) => Math.hypot(...point))!;
  const unit = Math.min((look.width - 2 * look.margin) / across(0), (look.height - 2 * look.margin) / across(1));
  const onScreen = centred.map((point): Point => {
    const [x, y] = flat ? point : turned(point, look);
    return { x: look.width / 2 + x * unit, y: look.height / 2 - y * unit };
  });

  const isFront = frontOf(faces, look);
  return faces.map((face) => {
    const corners = face.corners.map((corner) => onScreen[vertices.indexOf(corner)]);
    const centre = { x: mean(corners, ({ x }) => x)!, y: mean(corners, ({ y }) => y)! };
    return { face, corners, centre, front: isFront(face), facing: facingOf(face, look) };
  });
}
