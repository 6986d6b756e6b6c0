import type { Random } from '../numbers/random.ts';
import { scratch } from '../numbers/scratch.ts';
import type { RankedTree } from '../tree/tree.ts';

/**
 * Algorithm 1 in linear time. It counts the leaves by age rather than from the left, which keeps it uniform, and names
 * each by the gap on its left: gaps are numbered from 1 as they appear, and 0 is the front. Every new gap goes right
 * after an older one, its host.
 */
export function sampleStrong(n: number, random: Random, bias: number): RankedTree {
  // Each entry is twice the host, plus 1 when the gap starts a new level.
  const host = scratch(0, n);
  if (n > 1) host[1] = 1;
  for (let gap = 2; gap < n; gap++) {
    // The tree has `gap` leaves, and the choice equal to that number widens.
    let choice = gap;
    if (bias === 1) choice = random.below(gap + 1);
    else if (random.unit() >= 1 / (1 + gap * bias)) choice = random.below(gap);
    host[gap] = choice === gap ? 2 * (gap - 1) : 2 * choice + 1;
  }

  // Newest first, an entry counts the gaps that hang on its own, and then becomes the distance from its host.
  // Unlike a walk along a linked list, these reads do not wait for one another.
  const place = scratch(1, n);
  for (let gap = n - 1; gap > 0; gap--) {
    const hostGap = host[gap] >>> 1;
    const newer = place[hostGap];
    place[hostGap] = newer + place[gap] + 1;
    place[gap] = newer + 1;
  }
  place[0] = 0;
  for (let gap = 1; gap < n; gap++) place[gap] += place[host[gap] >>> 1];
  // This is a separate loop, as each of these writes would otherwise stall the next read in the loop above.
  const gaps = new Uint32Array(n - 1);
  for (let gap = 1, level = 0; gap < n; gap++) {
    level += host[gap] & 1;
    gaps[place[gap] - 1] = level;
  }
  return { gaps };
}
