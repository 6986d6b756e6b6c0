// d3-shape draws every line, as an SVG path's data or into the context of a canvas.
import { curveLinear, line, type CurveFactoryLineOnly } from 'd3-shape';
import { pointBetween, type Line, type PathMark, type Point } from '../marks.ts';

type Path = Pick<PathMark, 'lines' | 'corner'>;

/** Where a line enters and leaves the curve that rounds its last corner by up to `radius`, if it has room for one. */
export function bendOf(points: Line, radius: number): Point[] | undefined {
  const [before, corner, end] = points.slice(-3);
  const distanceTo = ({ x, y }: Point): number => Math.hypot(x - corner.x, y - corner.y);
  const reach = end ? Math.min(radius, distanceTo(before), distanceTo(end)) : 0;
  return reach > 0 ? [before, end].map((to) => pointBetween(corner, to, reach / distanceTo(to))) : undefined;
}

/** Straight pieces with the last corner rounded, as where a branch turns towards its child. */
function curveLastCorner(radius: number): CurveFactoryLineOnly {
  return (context) => {
    let points: Line = [];
    return {
      lineStart: () => void (points = []),
      point: (x, y) => void points.push({ x, y }),
      lineEnd() {
        const bend = bendOf(points, radius);
        points.forEach(({ x, y }, i) => {
          if (i === 0) return context.moveTo(x, y);
          if (!bend || i !== points.length - 2) return context.lineTo(x, y);
          context.lineTo(bend[0].x, bend[0].y);
          context.quadraticCurveTo(x, y, bend[1].x, bend[1].y);
        });
      },
    };
  };
}

const generator = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(2);

const curveOf = ({ corner }: Path): CurveFactoryLineOnly => (corner ? curveLastCorner(corner) : curveLinear);

export function pathData(path: Path): string {
  generator.context(null).curve(curveOf(path));
  return path.lines.map((points) => generator(points)).join('');
}

export function drawLines(path: Path, context: CanvasPath): void {
  generator.curve(curveOf(path)).context(context as CanvasRenderingContext2D);
  for (const points of path.lines) generator(points);
}
