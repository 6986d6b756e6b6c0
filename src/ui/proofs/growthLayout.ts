import { range } from 'd3-array';
import { rankGroups, type RankGroup } from '../../core/catalogue/fall.ts';
import { branchOf, pathTo, type Branch } from '../../core/catalogue/growth.ts';
import { ratio } from '../../core/laws/ratio.ts';
import { countStrong } from '../../core/strong/count.ts';
import { countWeak } from '../../core/weak/count.ts';
import { clamp } from '../../drawing/arithmetic.ts';

/** As many of the numbers below `total` as there is room for, with `picked` as near the middle as can be. */
export function neighbours(picked: bigint, total: bigint, room: number): bigint[] {
  const shown = total < room ? total : BigInt(Math.max(1, Math.floor(room)));
  const centred = picked - shown / 2n;
  const first = centred < 0n ? 0n : centred + shown > total ? total - shown : centred;
  return range(Number(shown)).map((i) => first + BigInt(i));
}

interface GrowthRow {
  leaves: number;
  total: bigint;
  /** The room across for one tree. */
  pitch: number;
  branches: (Branch & { x: number; parentX: number; onPath: boolean })[];
}

/** A row holds every tree if they fit, and otherwise the path's tree among its nearest siblings. */
export function growthRows(n: number, rank: bigint, bias: number, width: number): GrowthRow[] {
  const rows: GrowthRow[] = [];
  for (const { leaves, rank: own, parent, digit } of pathTo(n, rank, bias)) {
    const total = countStrong(leaves);
    const room = width / (19 + 5 * leaves);
    const whole = total <= room;
    const ranks = whole
      ? range(Number(total)).map(BigInt)
      : neighbours(BigInt(digit), BigInt(leaves), room).map((sibling) => parent * BigInt(leaves) + sibling);
    const xOf = (rank: bigint): number => rows.at(-1)?.branches.find((above) => above.rank === rank)!.x ?? width / 2;
    const pitch = Math.min(width / ranks.length, whole ? Infinity : 80 + 8 * leaves);
    const span = pitch * ranks.length;
    const left = whole ? 0 : clamp(xOf(parent) - span / 2, 0, width - span);
    const branches = ranks.map((rank, i) => {
      const branch = branchOf(leaves, rank, bias);
      return { ...branch, x: left + (i + 0.5) * pitch, parentX: xOf(branch.parent), onPath: rank === own };
    });
    rows.push({ leaves, total, pitch, branches });
  }
  return rows;
}

export interface BarPart extends RankGroup {
  x: number;
  width: number;
}

/** The groups side by side. Each has a least width, as the last ones would otherwise vanish. */
export function barParts(n: number, width: number): BarPart[] {
  const least = Math.min(18, width / (3 * n));
  let x = 0;
  return rankGroups(n).map((group) => {
    const own = least + (width - least * (n - 1)) * ratio(group.size, countWeak(n));
    x += own;
    return { ...group, x: x - own, width: own };
  });
}

/** The rank that lies at a place along the bar. */
export function rankAt(parts: BarPart[], x: number): bigint {
  const part = parts.findLast((one) => one.x <= x) ?? parts[0];
  const size = Number(part.size);
  return part.first + BigInt(clamp(Math.floor(((x - part.x) / part.width) * size), 0, size - 1));
}
