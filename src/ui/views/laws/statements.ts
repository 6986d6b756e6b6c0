import type { Model } from '../../../core/models/model.ts';
import type { Parameter } from '../../../core/tree/measure.ts';

interface Line {
  label: string;
  tex: string;
  /** The least size for which the formula holds, where that is above 1. */
  from?: number;
}

export interface Statement {
  /** What the law means, in one plain sentence. */
  meaning: string;
  lines: Line[];
  /** The symbols, and what comes from the paper. */
  notes: string;
  correction?: { printed: string; note: string };
}

const tex = String.raw;

const GAUSSIAN: Line = { label: 'Limit law', tex: tex`\frac{X - \mathbb{E}X}{\sqrt{\mathbb{V}X}} \to N(0, 1)` };
const VANISHES: Line = { label: 'Limit law', tex: tex`\mathbb{P}(X = 0) \to 1` };

const T = 'In tₙ(u), the coefficient of uᵏ counts the trees with X = k.';
const G = 'In G(z, u), the coefficient of zⁿuᵏ counts the trees with X = k.';
const H = 'Hₙ is the sum of 1/i and Hₙ⁽²⁾ the sum of 1/i², for i = 1 to n, and γ is Euler’s constant.';
const B = 'B(m) is the ordered Bell number.';

/** A strong tree has one node on each level, so those two parameters have one law. */
export function lawOf(model: Model, parameter: Parameter): Parameter {
  return model === 'strong' && parameter === 'levels' ? 'internalNodes' : parameter;
}

const STRONG_NODES: Statement = {
  meaning: 'A large strong tree is nearly binary: it has about n − ln n nodes, and as many levels.',
  lines: [
    { label: 'Counts', tex: tex`t_{n}(u) = u \prod\limits_{j=2}^{n-1} (1 + j u)`, from: 2 },
    { label: 'Mean', tex: tex`\mathbb{E}X = n - H_n + \frac{1}{2}`, from: 2 },
    { label: 'Variance', tex: tex`\mathbb{V}X = H_n - H_n^{(2)} - \frac{1}{4}`, from: 2 },
    { label: 'For large n', tex: tex`\mathbb{V}X = \ln n + \gamma - \frac{\pi^2}{6} - \frac{1}{4} + o(1)` },
    GAUSSIAN,
  ],
  notes: `${T} ${H}`,
  correction: {
    printed: tex`\mathbb{V}X = \ln n + \gamma - \frac{\pi^2}{6} - \frac{5}{4} + o(1)`,
    note: 'The exact values give 1/4 in place of 5/4. The Gaussian limit is not affected.',
  },
};

export const STATEMENTS: Record<Model, Record<Parameter, Statement>> = {
  strong: {
    levels: STRONG_NODES,
    internalNodes: STRONG_NODES,
    rootArity: {
      meaning: 'However large the tree, its root has two children two times in three, and seldom more than four.',
      lines: [
        { label: 'For 2 ≤ k < n', tex: tex`\mathbb{P}(X = k) = \frac{2k}{(k+1)!}` },
        { label: 'For k = n', tex: tex`\mathbb{P}(X = n) = \frac{2}{n!}`, from: 2 },
        { label: 'Mean', tex: tex`\mathbb{E}X \to 2e - 3` },
        { label: 'Variance', tex: tex`\mathbb{V}X \to 14e - 4e^2 - 8` },
      ],
      notes:
        'The first formula does not depend on n, so it is the limit law too. The mean and variance follow from it.',
    },
    rootLeaves: {
      meaning: 'The root’s children have had the longest time to split, so in a large tree they are seldom leaves.',
      lines: [
        {
          label: 'Counts',
          tex: tex`t_{n}(u) = (n + u) t_{n-1}(u) + u (1 - n) t_{n-2}(u) + (1 - u) t'_{n-1}(u) + (u^2 - u) t'_{n-2}(u)`,
          from: 4,
        },
        { label: 'Mean', tex: tex`\mathbb{E}X = \frac{2 \lfloor e (n-1)! \rfloor}{n!}`, from: 2 },
        { label: 'For large n', tex: tex`\mathbb{E}X \sim \mathbb{V}X \sim \frac{2e}{n}` },
        VANISHES,
      ],
      notes: `${T} It starts from t₂ = u² and t₃ = u³ + 2u.`,
    },
    binaryNodes: {
      meaning: 'Nearly every node is binary, and each rare wider node takes the place of at least two binary ones.',
      lines: [
        { label: 'Counts', tex: tex`t_{n}(u) = (1 + (n-1) u) t_{n-1}(u) + (1 - u)(n - 2) t_{n-2}(u)`, from: 3 },
        { label: 'Mean', tex: tex`\mathbb{E}X = n + \frac{7}{3} - 2 H_n - \frac{1}{n}`, from: 3 },
        {
          label: 'Variance',
          tex: tex`\mathbb{V}X = 4 H_n - 4 H_n^{(2)} - \frac{17}{6} + \frac{7}{n} - \frac{5}{n^2}`,
          from: 4,
        },
        { label: 'For large n', tex: tex`\mathbb{V}X = 4 \ln n + O(1)` },
        GAUSSIAN,
      ],
      notes: `${T} It starts from t₁ = 1 and t₂ = u. Hₙ is the sum of 1/i and Hₙ⁽²⁾ the sum of 1/i², for i = 1 to n. A node with three children takes the place of two binary ones, so the bars alternate about the Gaussian.`,
    },
  },
  weak: {
    levels: {
      meaning:
        'Leaves may split at the same time, so a large weak tree needs only about 72 levels for every 100 leaves.',
      lines: [
        { label: 'Counts', tex: tex`g_{n,k} = k! \, S(n-1, k)` },
        { label: 'Mean', tex: tex`\mathbb{E}X \sim \frac{n}{2 \ln 2}` },
        { label: 'Variance', tex: tex`\mathbb{V}X \sim \frac{1 - \ln 2}{(2 \ln 2)^2} \, n` },
        GAUSSIAN,
      ],
      notes: 'The first line counts the trees with X = k. S is the Stirling number of the second kind.',
      correction: {
        printed: tex`g_{n,k} = k! \, S(n+1, k)`,
        note: 'A tree with n leaves has n − 1 gaps, so the index is n − 1. The printed formula counts the trees with two more leaves, and is plotted as a share of its own total.',
      },
    },
    internalNodes: {
      meaning: 'A large weak tree is nearly binary too: it falls only about 0.69 ln n nodes short of a binary tree.',
      lines: [
        { label: 'Counts', tex: tex`G(z, u) = z + G\left(z + \frac{u z^2}{1 - z}, u\right) - G(z, u)` },
        { label: 'Mean', tex: tex`\mathbb{E}X \approx n - \ln 2 \cdot \ln n - 0.591` },
        { label: 'Variance', tex: tex`\mathbb{V}X \approx \ln 2 \cdot \ln n - 0.669` },
      ],
      notes: `${G} The mean and variance are for large n, and their constants are numerical. The paper gives no variance or limit law.`,
      correction: {
        printed: tex`\mathbb{E}X = n - \ln n + o(1)`,
        note: 'The exact values call for a factor ln 2 on the logarithm, and a constant. The leading term n is not affected.',
      },
    },
    rootArity: {
      meaning: 'However large the tree, its root has two children about 69 times in 100, and seldom more than four.',
      lines: [
        { label: 'Counts, k ≥ 2', tex: tex`g_{n,k} = \binom{n-1}{k-1} B(n-k)`, from: 2 },
        { label: 'Mean', tex: tex`\mathbb{E}X \to 1 + 2 \ln 2` },
        { label: 'Variance', tex: tex`\mathbb{V}X \to 2 (1 - \ln 2) \ln 2` },
        { label: 'Limit law, k ≥ 2', tex: tex`\mathbb{P}(X = k) \to \frac{(\ln 2)^{k-1}}{(k-1)!}` },
      ],
      notes: `The first line counts the trees with X = k. ${B} This law is not in the paper.`,
    },
    rootLeaves: {
      meaning: 'A child of the root is a leaf only if no later gap falls under it, which is rare in a large tree.',
      lines: [
        {
          label: 'Counts, k < n',
          tex: tex`g_{n,k} = \sum\limits_{i=2}^{n-1} \binom{i}{k} \binom{n-i-1}{i-k-1} B(n-i)`,
          from: 2,
        },
        { label: 'For large n', tex: tex`\mathbb{E}X \sim \mathbb{V}X \sim \frac{2 (2 + \ln 2) \ln 2}{n}` },
        VANISHES,
      ],
      notes: `The first line counts the trees with X = k, by the root’s number of children i. One more tree has X = n. ${B} This law is not in the paper.`,
    },
    binaryNodes: {
      meaning: 'Nearly every node is binary: a large weak tree has only about 1.39 ln n fewer of them than leaves.',
      lines: [
        { label: 'Counts', tex: tex`G(z, u) = z + G\left(z + u z^2 + \frac{z^3}{1 - z}, u\right) - G(z, u)` },
        { label: 'Mean', tex: tex`\mathbb{E}X \approx n - 2 \ln 2 \cdot \ln n + 0.031` },
        { label: 'Variance', tex: tex`\mathbb{V}X \approx 4 \ln 2 \cdot \ln n - 3.882` },
      ],
      notes: `${G} The mean and variance are for large n, and their constants are numerical. This law is not in the paper.`,
    },
  },
};
