// The equation that cuts a tree with increasing labels at its root, by Greene's operator. Its series is F, as S counts shapes.
import { LEAF, OR, type Equation } from '../../ui/proofs/terms.ts';
import { termByTerm, tex } from './kinds.tsx';

const LABELLED = [
  [2, 1, 3],
  [3, 1, 2],
  [3, 2, 1],
];

export const GREENE: Equation = {
  name: 'Greene',
  look: { depth: 1 },
  rows: [
    [
      { specification: tex`\mathcal{F} =`, equation: 'F =' },
      { specification: LEAF.specification, equation: LEAF.equation },
      OR,
      {
        specification: tex`\mathcal{U}^{\square} \star`,
        equation: tex`{\textstyle\int_0^u} dv`,
        name: 'The root takes the smallest label',
        meaning:
          'Here u marks the nodes, over k! for k labels. Greene’s box fixes where label 1 goes, which makes an integral.',
        outcomes: LABELLED.map((gaps) => ({ gaps, tex: tex`z^4 u^3/3!` })),
      },
      {
        specification: tex`\mathrm{Seq}_{\ge 2}(\mathcal{F})`,
        equation: tex`\frac{F(z,v)^2}{1-F(z,v)}`,
        name: 'Its subtrees share the rest',
        meaning: 'Two or more subtrees deal out the other labels in every way. Each is increasing in its turn.',
        outcomes: LABELLED.slice(0, 2).map((gaps) => ({ gaps, tex: tex`z^4 u^3/3!` })),
      },
    ],
    [
      { equation: tex`\partial_u F =` },
      {
        equation: tex`\frac{F^2}{1-F}`,
        name: 'Take off the first node',
        meaning:
          'Differentiating in u undoes the integral, and removes one label. Without the smallest, the root’s subtrees remain, each counted from 1 again.',
        outcomes: [
          { gaps: [2, 1, 3], tex: tex`\text{a tree}` },
          { gaps: [1], tex: tex`\text{its left}` },
          { gaps: [1], tex: tex`\text{its right}` },
        ],
      },
      { equation: '=' },
      {
        equation: tex`\frac{z^2}{1-z}\,\partial_z F`,
        name: 'Or take off the last',
        meaning:
          'The largest label has only leaves under it, and was a leaf one step before. That is the evolution process.',
        outcomes: [
          { parts: [2, 1, 1], marked: [0, 1], tex: tex`z^2 \cdot z^2` },
          { parts: [1, 1, 2], marked: [2, 3], tex: tex`z^2 \cdot z^2` },
          { parts: [1, 1, 3], marked: [2, 3, 4], tex: tex`z^2 \cdot z^3` },
        ],
      },
    ],
  ],
};

export const greeneFigure = termByTerm(
  { part: 'greene', title: () => 'From increasing labels to the evolution process' },
  () => GREENE,
);
