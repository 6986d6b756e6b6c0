// Finds the room round a node, and a place beside it for a level that does not fit on it.
import { clamp } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import { textWidth, type BoxMark, type Line, type Mark, type Point, type Size } from '../marks.ts';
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

export type Patch = Point & Size;

/** The ink of a level text or a small box. Lines, large grounds and turned text have none. */
export function patchOf(mark: Mark): Patch | undefined {
  if (mark.kind === 'box') return mark.width < 60 ? mark : undefined;
  if (mark.kind === 'path' || mark.angle) return undefined;
  const width = textWidth(mark.text, mark.size);
  return {
    x: mark.x + width * { start: 0.5, middle: 0, end: -0.5 }[mark.anchor ?? 'middle'],
    y: mark.y,
    width,
    height: 0.8 * mark.size,
  };
}

const overlap = (a: Patch, b: Patch): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 0.5 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 0.5;

/** In sixteenths of a turn. Branches run mostly level or upright, so the corners are tried first. */
const TURNS = [14, 10, 2, 6, 0, 8, 12, 4, 15, 9, 1, 7, 13, 11, 3, 5];
const DISTANCES = [0, 4, 9, 16, 26];

/** The best place for a label beside a dot: on no other ink, and then near, clear of branches, and nearest its own dot. */
export function placeBeside(
  { look, obstacles }: SceneContext,
  dot: BoxMark,
  size: Size,
  taken: Patch[],
  others: Point[],
): (Patch & { far: boolean; crossed: boolean }) | undefined {
  const near = taken.filter(
    (patch) => Math.abs(patch.x - dot.x) < 60 + patch.width / 2 && Math.abs(patch.y - dot.y) < 70,
  );
  let best: ReturnType<typeof placeBeside>;
  let leastCost = Infinity;
  for (const distance of DISTANCES) {
    for (const turn of distance < leastCost ? TURNS : []) {
      const [cos, sin] = [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)];
      const out =
        Math.min(
          (size.width / 2 + dot.radius + 1) / Math.abs(cos),
          (size.height / 2 + dot.radius + 1) / Math.abs(sin),
        ) + distance;
      const patch = { x: dot.x + cos * out, y: dot.y + sin * out, ...size };
      const inside =
        Math.min(patch.x, look.width - patch.x) > size.width / 2 &&
        Math.min(patch.y, look.height - patch.y) > size.height / 2 + 0.5;
      if (!inside || near.some((other) => overlap(patch, other))) continue;
      const half = size.height / 2;
      const crossed = [-1, 1].some(
        (side) =>
          clearanceOf({ x: patch.x + side * Math.max(0, size.width / 2 - half), y: patch.y }, obstacles, half) < half,
      );
      const ambiguous = others.some(
        (other) => other !== dot && Math.hypot(other.x - patch.x, other.y - patch.y) < out + 2,
      );
      const cost = distance + 12 * Number(crossed) + 10 * Number(ambiguous);
      if (cost < leastCost) [best, leastCost] = [{ ...patch, crossed, far: distance > 4 || ambiguous }, cost];
    }
  }
  return best;
}
