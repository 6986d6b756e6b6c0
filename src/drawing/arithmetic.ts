export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The least whole number past `low` that is enough, by bisection. `high` is taken to be enough. */
export function leastEnough(low: number, high: number, isEnough: (value: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** How many things, `spacing` apart, span `narrowest`. A power of two stays stable while the view moves. */
export function strideOf(spacing: number, narrowest: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(narrowest / spacing)));
}
