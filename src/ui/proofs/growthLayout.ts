import { range } from 'd3-array';
import { branchOf, pathTo, type Branch } from '../../core/catalogue/growth.ts';
import { countStrong } from '../../core/strong/count.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { neighbours } from './neighbours.ts';

export interface PlacedBranch extends Branch {
  x: number;
  parentX: number;
  onPath: boolean;
}

export interface GrowthRow {
  leaves: number;
  total: bigint;
  /** The room across for one tree. */
  pitch: number;
  branches: PlacedBranch[];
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
