// The equation that cuts a shape at its root.
import { LEAF, OR, type Equation } from '../../ui/proofs/terms.ts';
import { termByTerm, tex } from './kinds.tsx';

export const SCHRODER: Equation = {
  name: 'Schröder',
  closed: 'S = z + S^2/(1-S)',
  look: { shape: 1 },
  rows: [
    [
      { specification: tex`\mathcal{S} =`, equation: 'S =' },
      { ...LEAF, meaning: 'The smallest tree is one leaf. The power of z counts the leaves.' },
      OR,
      {
        specification: tex`\mathcal{S} \times \mathcal{S}`,
        equation: 'S^2',
        name: 'A root with two subtrees',
        meaning:
          'Any other tree has a root, with a first and a second subtree. Their leaves add up, so their series multiply.',
        outcomes: [
          { gaps: [1], tex: tex`z \cdot z` },
          { gaps: [2, 1], tex: tex`z^2 \cdot z` },
          { gaps: [2, 1, 3, 3], tex: tex`z^2 \cdot z^3` },
        ],
      },
      { specification: tex`\times`, equation: tex`\cdot` },
      {
        specification: tex`\mathrm{Seq}(\mathcal{S})`,
        equation: tex`\frac{1}{1-S}`,
        name: 'And any number more',
        meaning: 'None, one, two or more subtrees follow: 1 + S + S² + … The counts start 1, 1, 3, 11, 45.',
        outcomes: [
          { gaps: [2, 1], tex: tex`z^3 \cdot 1` },
          { gaps: [2, 1, 1], marked: [3], tex: tex`z^3 \cdot z` },
          { gaps: [2, 1, 1, 1, 3], marked: [3, 4, 5], tex: tex`z^3 \cdot z \cdot z^2` },
        ],
      },
    ],
  ],
};

export const schroderFigure = termByTerm({ part: 'schroder', title: () => 'Counting shapes' }, () => SCHRODER);
