// Finds the room round a node, and a place beside it for a level that does not fit on it.
import { clamp } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import { textWidth, type BoxMark, type Line, type Mark, type Point, type Rect, type Size } from '../marks.ts';
import type { Obstacle, SceneContext } from './context.ts';

function distanceToPiece({ x, y }: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.sqrt((a.x + share * dx - x) ** 2 + (a.y + share * dy - y) ** 2);
}

export function obstacleOf(line: Line, reach: number, from?: Spot, to?: Spot): Obstacle {
  const obstacle = { line, reach, from, to, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of line) {
    obstacle.left = Math.min(obstacle.left, x - reach);
    obstacle.right = Math.max(obstacle.right, x + reach);
    obstacle.top = Math.min(obstacle.top, y - reach);
    obstacle.bottom = Math.max(obstacle.bottom, y + reach);
  }
  return obstacle;
}

/** The distance from a point to the nearest obstacle that does not end at `own`, if that is less than `most`. */
export function clearanceOf(at: Point, obstacles: Obstacle[], most: number, own?: Spot): number {
  const box = obstacleOf([at], most);
  let least = most;
  for (let k = 0; k < obstacles.length; k++) {
    const near = obstacles[k];
    // Most are far away, which their boxes tell.
    if (near.left > box.right || near.right < box.left || near.top > box.bottom || near.bottom < box.top) continue;
    if (own && (near.from === own || near.to === own)) continue;
    for (let i = 1; i < near.line.length; i++)
      least = Math.min(least, distanceToPiece(at, near.line[i - 1], near.line[i]) - near.reach);
  }
  return least;
}

/** The ink of a level text or a small box. Lines, large grounds and turned text have none. */
export function inkOf(mark: Mark): Rect | undefined {
  if (mark.kind === 'box') return mark.width < 60 ? mark : undefined;
  if (mark.kind === 'path' || mark.angle) return undefined;
  const width = textWidth(mark.text, mark.size);
  const x = mark.x + width * { start: 0.5, middle: 0, end: -0.5 }[mark.anchor ?? 'middle'];
  return { x, y: mark.y, width, height: 0.8 * mark.size };
}

const overlap = (a: Rect, b: Rect): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 0.5 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 0.5;

/** In sixteenths of a turn. Branches run mostly level or upright, so the corners are tried first. */
const TURNS = [14, 10, 2, 6, 0, 8, 12, 4, 15, 9, 1, 7, 13, 11, 3, 5];
const DISTANCES = [0, 4, 9, 16, 26];

/** What a label keeps clear of: all ink, and the other nodes, which it could be taken to belong to. */
export type Taken = { ink: Rect[]; dots: Point[] };

/** A place is `far` where it could be taken for another dot's, and `crossed` where a branch runs through it. */
type Place = Rect & { far: boolean; crossed: boolean };

/** The best place for a label beside a dot: on no other ink, and then near, clear of branches, and nearest its own dot. */
export function placeBeside(context: SceneContext, dot: BoxMark, size: Size, { ink, dots }: Taken): Place | undefined {
  const { look, obstacles } = context;
  const [across, down] = [size.width / 2, size.height / 2];
  const near = ink.filter(({ x, y, width }) => Math.abs(x - dot.x) < 60 + width / 2 && Math.abs(y - dot.y) < 70);
  let best: Place | undefined;
  let leastCost = Infinity;
  for (const distance of DISTANCES) {
    for (const turn of distance < leastCost ? TURNS : []) {
      const [cos, sin] = [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)];
      const touching = Math.min((across + dot.radius + 1) / Math.abs(cos), (down + dot.radius + 1) / Math.abs(sin));
      const out = touching + distance;
      const [x, y] = [dot.x + cos * out, dot.y + sin * out];
      const place = { x, y, ...size };
      const inside = Math.min(x, look.width - x) > across && Math.min(y, look.height - y) > down + 0.5;
      if (!inside || near.some((other) => overlap(place, other))) continue;
      const toEnd = Math.max(0, across - down);
      const crossed = [x - toEnd, x + toEnd].some((end) => clearanceOf({ x: end, y }, obstacles, down) < down);
      const ambiguous = dots.some((other) => other !== dot && Math.hypot(other.x - x, other.y - y) < out + 2);
      const cost = distance + 12 * Number(crossed) + 10 * Number(ambiguous);
      if (cost < leastCost) [best, leastCost] = [{ ...place, crossed, far: distance > 4 || ambiguous }, cost];
    }
  }
  return best;
}
