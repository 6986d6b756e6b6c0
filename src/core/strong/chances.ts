/** The chances of the draw for leaf i under a bias: that of each of the i − 1 splits, and that of widening. */
export function drawChances(i: number, bias: number): { split: number; widen: number } {
  return { split: 1 / (1 / bias + i - 1), widen: 1 / (1 + (i - 1) * bias) };
}
