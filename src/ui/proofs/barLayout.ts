import { rankGroups, type RankGroup } from '../../core/catalogue/fall.ts';
import { ratio } from '../../core/laws/ratio.ts';
import { countWeak } from '../../core/weak/count.ts';
import { clamp } from '../../drawing/arithmetic.ts';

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
