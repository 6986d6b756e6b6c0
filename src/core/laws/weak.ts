// The polynomials gₙ(u) for weak trees, each for n ≥ 2.
import type { Report } from '../report.ts';
import { countWeak, surjectionsAfter } from '../weak/count.ts';
import { sumOfProducts, type Polynomial, type Term } from './polynomial.ts';

/** k! S(n − 1, k): the words on n − 1 gaps that use all of k letters. */
export function weakLevels(n: number, report?: Report): Polynomial {
  let row = [1n];
  for (let gaps = 1; gaps < n; gaps++) {
    row = surjectionsAfter(row);
    report?.((gaps / n) ** 3);
  }
  return row;
}

/** A root with k children owns k − 1 of the gaps, and the other gaps spell any word: C(n − 1, k − 1) B(n − k). */
export function weakRootArity(n: number, report?: Report): Polynomial {
  const counts = new Array<bigint>(n + 1).fill(0n);
  for (let k = n, choices = 1n; k >= 2; k--) {
    counts[k] = choices * countWeak(n - k + 1);
    choices = (choices * BigInt(k - 1)) / BigInt(n - k + 1);
    report?.((1 - k / n) ** 3);
  }
  return counts;
}

/**
 * If s of the root's k children are not leaves, they share the n − k gaps that the root does not own. That makes
 * C(k, s) C(n − k − 1, s − 1) B(n − k) trees, and each such term is found from the one before it.
 */
export function weakRootLeaves(n: number, report?: Report): Polynomial {
  const counts = new Array<bigint>(n + 1).fill(0n);
  counts[n] = 1n;
  for (let k = n - 1; k >= 2; k--) {
    let trees = BigInt(k) * countWeak(n - k + 1);
    for (let s = 1; trees > 0n; s++) {
      counts[k - s] += trees;
      trees = (trees * BigInt((k - s) * (n - k - s))) / BigInt((s + 1) * s);
    }
    report?.((1 - k / n) ** 2);
  }
  return counts;
}

/** The factors of c(d − 1), c(d − 2), … in d · c(d), where c(d) is the coefficient of z^(k + d) in φ^k. */
type PowerRule = (k: number, d: number) => number[][];

/**
 * Solves G(z) = z + G(φ(z)) − G(z), where a step turns each leaf into φ. As φ is rational, comparing φ^k with its
 * derivative gives a short rule for its coefficients, and the whole takes n³ operations instead of n⁴.
 */
function substitute(rule: PowerRule, n: number, report?: Report): Polynomial {
  const g: Polynomial[] = Array.from({ length: n + 1 }, (_, size) => new Array<bigint>(size).fill(0n));
  g[1] = [1n];
  for (let k = 1; k < n; k++) {
    // These are gₖ c(d − 1), gₖ c(d − 2) and gₖ c(d − 3).
    let recent: Polynomial[] = [g[k], [], []];
    for (let d = 1; k + d <= n; d++) {
      const divisor = BigInt(d);
      const next = sumOfProducts(...rule(k, d).map((factor, i): Term => [factor, recent[i]])).map((c) => c / divisor);
      for (let value = 0; value < k + d; value++) g[k + d][value] += next[value];
      recent = [next, recent[0], recent[1]];
    }
    report?.(1.5 * (k / n) - 0.5 * (k / n) ** 3);
  }
  return g[n];
}

/** φ = z + u z² / (1 − z). */
export function weakInternalNodes(n: number, report?: Report): Polynomial {
  const rule: PowerRule = (k, d) => [
    [2 * d - 2, k - d + 1],
    [2 - d, d - 2],
  ];
  return substitute(rule, n, report);
}

/** φ = z + u z² + z³ / (1 − z). */
export function weakBinaryNodes(n: number, report?: Report): Polynomial {
  const rule: PowerRule = (k, d) => [
    [2 * d - 2, k - d + 1],
    [2 * (k - d + 2), -2 * (k - d + 2)],
    [d - 3 - k, k - d + 3],
  ];
  return substitute(rule, n, report);
}
