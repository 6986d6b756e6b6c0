/** from × … × to, or the product of `factor` over that range. Pairing factors of like length keeps the big multiplications few. */
export function product(from: number, to: number, factor: (i: number) => number = Number): bigint {
  if (from > to) return 1n;
  if (from === to) return BigInt(factor(from));
  const middle = (from + to) >>> 1;
  return product(from, middle, factor) * product(middle + 1, to, factor);
}

/** ln n!, by Stirling's series once that is accurate to double precision. */
export function logFactorial(n: number): number {
  if (n < 100) return Math.log(Number(product(1, n)));
  return n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n) - 1 / (360 * n ** 3);
}
