// d3-shape draws every line: as an SVG path's data, or into the context of a canvas or of TikZ.
import { curveLinear, line, type CurveFactory } from 'd3-shape';
import { pointBetween, type PathMark, type Point } from '../marks.ts';

/** What a generator draws into. */
export type PathContext = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath'>;

type Path = Pick<PathMark, 'lines' | 'corner'>;

/** Straight pieces, with the last corner rounded by up to `radius`, as where a branch turns towards its child. */
function curveLastCorner(radius: number): CurveFactory {
  return (context) => {
    let points: Point[] = [];
    return {
      areaStart() {},
      areaEnd() {},
      lineStart: () => void (points = []),
      point: (x, y) => void points.push({ x, y }),
      lineEnd() {
        const [before, corner, end] = points.slice(-3);
        const distanceTo = ({ x, y }: Point): number => Math.hypot(x - corner.x, y - corner.y);
        const reach = end ? Math.min(radius, distanceTo(before), distanceTo(end)) : 0;
        points.forEach(({ x, y }, i) => {
          if (i === 0) return context.moveTo(x, y);
          if (reach === 0 || i !== points.length - 2) return context.lineTo(x, y);
          const [enter, leave] = [before, end].map((to) => pointBetween(corner, to, reach / distanceTo(to)));
          context.lineTo(enter.x, enter.y);
          context.quadraticCurveTo(x, y, leave.x, leave.y);
        });
      },
    };
  };
}

const generator = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(2);

const curveOf = ({ corner }: Path): CurveFactory => (corner ? curveLastCorner(corner) : curveLinear);

export function pathData(path: Path): string {
  generator.context(null).curve(curveOf(path));
  return path.lines.map((points) => generator(points)).join('');
}

export function drawLines(path: Path, context: PathContext): void {
  generator.curve(curveOf(path)).context(context as CanvasRenderingContext2D);
  for (const points of path.lines) generator(points);
}
