// The two specifications, piece by piece, each over its part of the equation. Formulas are TeX.
import type { Model } from '../../core/models/model.ts';
import type { Look } from '../../drawing/look.ts';

/**
 * A tree, by its gap word or by how many leaves each leaf of the small example tree becomes. Without `tex` it stands
 * over its own term.
 */
type Outcome = ({ gaps: number[] } | { parts: number[] }) & { marked?: number[]; tex?: string };

export interface Piece {
  specification?: string;
  equation: string;
}

/** A piece that is more than a sign stands for a move, which a few of its outcomes show. */
export interface Move extends Piece {
  name: string;
  meaning: string;
  outcomes: Outcome[];
}

export interface Equation {
  name: string;
  rows: (Piece | Move)[][];
  /** Its usual short form. */
  closed?: string;
  /** How its trees are drawn. */
  look?: Partial<Look>;
}

export function isMove(piece: Piece): piece is Move {
  return 'outcomes' in piece;
}

/** The moves that a clicker shows in turn. It passes over a lone leaf, which would make a nearly empty picture. */
export function steppedMoves({ rows }: Equation): Move[] {
  const moves = rows.flat().filter(isMove);
  return moves.filter(({ name }) => name !== LEAF.name);
}

const tex = String.raw;
const SAME = [1, 1, 1];

export const LEAF: Move = {
  specification: tex`\mathcal{Z}`,
  equation: 'z',
  name: 'A lone leaf',
  meaning: 'Every tree starts as one leaf. The power of z counts the leaves.',
  outcomes: [{ gaps: [], tex: 'z' }],
};

export const OR: Piece = { specification: tex`\cup`, equation: '+' };

const STRONG: (Piece | Move)[] = [
  { specification: tex`\mathcal{T} =`, equation: 'T(z) =' },
  LEAF,
  OR,
  {
    specification: tex`\Theta\mathcal{T}`,
    equation: tex`z\,T\text{′}(z)`,
    name: 'Point at a leaf',
    meaning: 'A tree with k leaves offers k choices. Differentiating, then multiplying by z, counts it k times.',
    outcomes: [0, 1, 2].map((leaf) => ({ parts: SAME, marked: [leaf], tex: 'z^3' })),
  },
  { specification: tex`\times`, equation: tex`\cdot` },
  {
    specification: tex`\mathrm{Seq}_{\ge 1}(\mathcal{Z})`,
    equation: tex`\frac{z}{1-z}`,
    name: 'Give it new siblings',
    meaning: 'A new node takes the place of that leaf. It holds the leaf and 1, 2, 3 or more new ones: z + z² + z³ + …',
    outcomes: [1, 2, 3].map((added) => ({
      parts: [1, 1, 1 + added],
      marked: [2],
      tex: tex`z^3 \cdot z^{${added > 1 ? added : ''}}`,
    })),
  },
];

const WEAK: (Piece | Move)[] = [
  { specification: tex`\mathcal{G} =`, equation: 'G(z) =' },
  LEAF,
  OR,
  {
    specification: tex`\mathcal{G}`,
    equation: 'G',
    name: 'Replace every leaf at once',
    meaning:
      'Putting a series in the place of z lets each leaf choose for itself. All of the new nodes share one level.',
    outcomes: [
      { parts: [2, 1, 1], tex: tex`z^2 \cdot z \cdot z` },
      { parts: [2, 1, 3], tex: tex`z^2 \cdot z \cdot z^3` },
      { parts: [2, 2, 2], tex: tex`z^2 \cdot z^2 \cdot z^2` },
    ],
  },
  { specification: '(', equation: tex`\Big(` },
  {
    specification: tex`\mathcal{Z}`,
    equation: 'z',
    name: 'A leaf stays',
    meaning: 'One choice for a leaf is to stay as it is, while others grow. It still counts as z.',
    outcomes: [
      { parts: [1, 1, 2], marked: [0, 1], tex: tex`z \cdot z \cdot z^2` },
      { parts: [2, 1, 2], marked: [2], tex: tex`z^2 \cdot z \cdot z^2` },
      { parts: [2, 2, 1], marked: [4], tex: tex`z^2 \cdot z^2 \cdot z` },
    ],
  },
  OR,
  {
    specification: tex`\mathrm{Seq}_{\ge 2}(\mathcal{Z})`,
    equation: tex`\frac{z^2}{1-z}`,
    name: 'A leaf splits',
    meaning: 'The other choice is to become a node with 2, 3, 4 or more leaves: z² + z³ + z⁴ + …',
    outcomes: [2, 3, 4].map((part) => ({
      parts: [1, 1, part],
      marked: [2, 3, 4, 5].slice(0, part),
      tex: tex`z \cdot z \cdot z^${part}`,
    })),
  },
  { specification: ')', equation: tex`\Big)` },
  {
    specification: tex`{}\setminus \mathcal{G}`,
    equation: '{}- G(z)',
    name: 'Something must grow',
    meaning:
      'If every leaf stays, the same tree comes back with no new level. That happens once a tree, so G is taken away.',
    outcomes: [{ parts: SAME, marked: [0, 1, 2], tex: tex`z \cdot z \cdot z` }],
  },
];

export const SPECIFICATIONS: Record<Model, Equation> = {
  strong: { name: 'strong', rows: [STRONG], closed: tex`T = z + z^2\,T\text{′}/(1-z)` },
  weak: { name: 'weak', rows: [WEAK], closed: tex`G = z + G(z + z^2/(1-z)) - G(z)` },
};
