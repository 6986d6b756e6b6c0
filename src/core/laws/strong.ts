// The paper's polynomials tₙ(u) for strong trees, each for n ≥ 2.
import type { Report } from '../report.ts';
import { derivative, sumOfProducts, type Polynomial } from './polynomial.ts';

type Step = (n: number, last: Polynomial, beforeLast: Polynomial) => Polynomial;

/** Runs a recurrence up to tₙ, from the polynomials t₁, t₂, … that it starts with. */
function iterate(start: Polynomial[], step: Step, n: number, report?: Report): Polynomial {
  if (n <= start.length) return start[n - 1];
  let [beforeLast, last] = start.slice(-2);
  for (let size = start.length + 1; size <= n; size++) {
    [beforeLast, last] = [last, step(size, last, beforeLast)];
    report?.((size / n) ** 3);
  }
  return last;
}

/** tₙ = (1 + (n − 1)u) tₙ₋₁: of the n draws, one widens a node and the others make one. */
export function strongInternalNodes(n: number, report?: Report): Polynomial {
  return iterate([[1n], [0n, 1n]], (size, last) => sumOfProducts([[1, size - 1], last]), n, report);
}

/** n! k / (k + 1)! trees have a root with k < n children, and one has a root with n. */
export function strongRootArity(n: number): Polynomial {
  const counts = new Array<bigint>(n + 1).fill(0n);
  counts[n] = 1n;
  for (let k = n - 1, quotient = 1n; k >= 2; quotient *= BigInt(k + 1), k--) counts[k] = BigInt(k) * quotient;
  return counts;
}

/** tₙ = (n + u) tₙ₋₁ + u(1 − n) tₙ₋₂ + (1 − u) t′ₙ₋₁ + (u² − u) t′ₙ₋₂. */
export function strongRootLeaves(n: number, report?: Report): Polynomial {
  const step: Step = (size, last, beforeLast) =>
    sumOfProducts(
      [[size, 1], last],
      [[0, 1 - size], beforeLast],
      [[1, -1], derivative(last)],
      [[0, -1, 1], derivative(beforeLast)],
    );
  return iterate([[1n], [0n, 0n, 1n], [0n, 2n, 0n, 1n]], step, n, report);
}

/** tₙ = (1 + (n − 1)u) tₙ₋₁ + (1 − u)(n − 2) tₙ₋₂. */
export function strongBinaryNodes(n: number, report?: Report): Polynomial {
  const step: Step = (size, last, beforeLast) =>
    sumOfProducts([[1, size - 1], last], [[size - 2, 2 - size], beforeLast]);
  return iterate([[1n], [0n, 1n]], step, n, report);
}

/** The law of the internal nodes in floats, which is ready long before the exact counts. Value i makes a node unless its coin 1/i widens. */
export function strongInternalNodeChances(n: number): number[] {
  const chances = Array<number>(n).fill(0).fill(1, 1, 2);
  for (let i = 3; i <= n; i++) for (let k = i - 1; k > 0; k--) chances[k] = (chances[k] + (i - 1) * chances[k - 1]) / i;
  return chances;
}
