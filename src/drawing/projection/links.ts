import { link, type CurveFactory } from 'd3-shape';
import { between } from '../arithmetic.ts';
import { rounded, segment } from '../marks.ts';
import type { Point } from './projection.ts';

/** Runs along the parent's level, turns a round corner and drops to the child. `straight` pulls the corner flat. */
function elbow(radius: number, straight: number): CurveFactory {
  return (path) => {
    let from: Point | undefined;
    const nothing = (): void => {};
    const point = (x: number, y: number): void => {
      if (!from) {
        from = { x, y };
        return;
      }
      const corner = { x: between(x, (x + from.x) / 2, straight), y: between(from.y, (y + from.y) / 2, straight) };
      const reach = Math.min(radius, Math.abs(x - from.x), y - from.y);
      const towards = (end: Point): [number, number] => {
        const share = Math.min(1, reach / (Math.hypot(end.x - corner.x, end.y - corner.y) || 1));
        return [between(corner.x, end.x, share), between(corner.y, end.y, share)];
      };
      path.moveTo(from.x, from.y);
      path.lineTo(...towards(from));
      if (reach > 0) path.quadraticCurveTo(corner.x, corner.y, ...towards({ x, y }));
      path.lineTo(x, y);
      from = undefined;
    };
    return { areaStart: nothing, areaEnd: nothing, lineStart: nothing, lineEnd: nothing, point };
  };
}

export function edgeBetween(radius: number, straight: number): (source: Point, target: Point) => string {
  // A crowded tree has hundreds of plain right angles, which need none of the curve's arithmetic.
  if (radius === 0 && straight === 0) {
    return (source, { x, y }) => `${segment(source.x, source.y, x, source.y)}L${rounded(x)},${rounded(y)}`;
  }
  const draw = link<{ source: Point; target: Point }, Point>(elbow(radius, straight))
    .x(({ x }) => x)
    .y(({ y }) => y)
    .digits(2);
  return (source, target) => draw({ source, target })!;
}
