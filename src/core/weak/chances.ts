/**
 * The chance that a weak tree sampled with n leaves, having reached `from` leaves, goes on to `to` leaves by one given
 * composition. It is the weight of the trees that continue that way over that of all that continue. O(n²), in floats.
 */
export function stepChance(n: number, from: number, to: number, bias: number): number {
  // Entry k weighs the ways from k leaves to n. Past 1, the bias is divided out for each leaf, so that none overflows.
  const weightOf = (added: number): number => (bias > 1 ? bias ** (1 - added) || Number(added === 1) : bias);
  const onward = new Float64Array(n + 1).fill(1, n);
  for (let k = n - 1; k >= from; k--) {
    for (let m = k + 1, compositions = k; m <= n; compositions = (compositions * m) / (m - k + 1), m++)
      onward[k] += compositions * weightOf(m - k) * onward[m];
  }
  return (weightOf(to - from) * onward[to]) / onward[from];
}
