/**
 * The gap word under layers of pairwise minima: `minima[k][i]` is the least level among gaps i·2ᵏ to (i + 1)·2ᵏ − 1.
 * It finds any node, parent or child in O(log n), so a huge tree needs no objects for its nodes.
 */
export type Minima = readonly Uint32Array[];

export function minimaOf(gaps: Uint32Array): Minima {
  const layers = [gaps];
  for (let below = gaps; below.length > 1; below = layers.at(-1)!) {
    const layer = new Uint32Array((below.length + 1) >>> 1);
    const pairs = below.length >>> 1;
    for (let i = 0; i < pairs; i++) {
      // A bit mask replaces a branch that the processor could not predict.
      const difference = below[2 * i] - below[2 * i + 1];
      layer[i] = below[2 * i + 1] + (difference & (difference >> 31));
    }
    if (pairs < layer.length) layer[pairs] = below[2 * pairs];
    layers.push(layer);
  }
  return layers;
}

/** The first gap at or after `from` whose level is below `bound`, or the number of gaps if there is none. */
export function nextBelow(minima: Minima, from: number, bound: number): number {
  let layer = 0;
  let i = from;
  for (;;) {
    if (i >= minima[layer].length) return minima[0].length;
    if (minima[layer][i] < bound) break;
    for (i++; i % 2 === 0 && layer + 1 < minima.length; layer++) i >>= 1;
  }
  while (layer-- > 0) i = minima[layer][2 * i] < bound ? 2 * i : 2 * i + 1;
  return i;
}

/** The last gap at or before `from` whose level is below `bound`, or −1 if there is none. */
export function previousBelow(minima: Minima, from: number, bound: number): number {
  let layer = 0;
  let i = from;
  for (;;) {
    if (i < 0) return -1;
    if (minima[layer][i] < bound) break;
    for (i--; i % 2 === 1 && layer + 1 < minima.length; layer++) i >>= 1;
  }
  while (layer-- > 0) i = minima[layer][2 * i + 1] < bound ? 2 * i + 1 : 2 * i;
  return i;
}

/** The leftmost gap of least level among gaps from..to − 1: the first gap of the ancestor of leaves from..to. */
export function earliestGap(minima: Minima, from: number, to: number): number {
  let least = Infinity;
  for (let layer = 0, left = from, right = to; left < right; layer++, left >>= 1, right >>= 1) {
    if (left & 1) least = Math.min(least, minima[layer][left++]);
    if (right & 1) least = Math.min(least, minima[layer][--right]);
  }
  return nextBelow(minima, from, least + 1);
}
