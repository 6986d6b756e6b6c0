// Each strong parameter's equation: the counting equation, with a u on what is counted.
import { MARKED, type MarkedParameter } from '../../formats/links/proofLinks.ts';
import { STATISTICS } from '../../statistics/all.ts';
import type { Equation, Move, Piece } from '../../ui/proofs/terms.ts';
import { termByTerm, tex } from './kinds.tsx';

const PLUS: Piece = { equation: '+' };
const START: Piece[] = [{ equation: 'T =' }, { equation: 'z' }, PLUS];

/** What the small example tree becomes, each time given by the number of leaves in place of each of its three. */
function grown(...lists: number[][]): Move['outcomes'] {
  return lists.map((parts) => ({ parts }));
}

function firstLevel(meaning: string): Move {
  const outcomes = [[1], [1, 1], [1, 1, 1]].map((gaps) => ({ gaps }));
  return { equation: tex`\frac{u^2 z^2}{1-uz}`, name: 'The first level is the root', meaning, outcomes };
}

const LATER = tex`\frac{z^2}{1-z}\,(\partial_z T - 1)`;
const ANY_LEAF = grown([2, 1, 1], [1, 2, 1], [1, 1, 2]);

const PIECES: Record<MarkedParameter, (Piece | Move)[]> = {
  internalNodes: [
    {
      equation: 'u',
      name: 'One more node',
      meaning: 'Every level has exactly one node, however wide, so every level brings one u.',
      outcomes: grown([1, 1, 2], [1, 1, 3], [1, 1, 4]),
    },
    {
      equation: tex`\frac{z^2}{1-z}`,
      name: 'Of any width',
      meaning: 'Two, three or more leaves hang from it. They change the power of z alone.',
      outcomes: grown([2, 1, 1], [3, 1, 1], [4, 1, 1]),
    },
    {
      equation: tex`\partial_z T`,
      name: 'In place of any leaf',
      meaning: 'The derivative takes one leaf away, in every way. The old nodes keep their u.',
      outcomes: ANY_LEAF,
    },
  ],
  rootArity: [
    firstLevel('Each of its two or more children brings a u with its z.'),
    PLUS,
    {
      equation: LATER,
      name: 'Later levels bring no u',
      meaning: 'The root keeps its children. The −1 leaves out the lone leaf, whose split is already counted.',
      outcomes: ANY_LEAF,
    },
  ],
  rootLeaves: [
    firstLevel('All of its children are leaves, and each brings a u.'),
    PLUS,
    {
      equation: LATER,
      name: 'A later level',
      meaning: 'Count it as if it kept every u. That is right when the leaf is not on the root.',
      outcomes: grown([2, 1, 1], [1, 2, 1], [1, 3, 1]),
    },
    PLUS,
    {
      equation: tex`\frac{z(1-u)}{1-z}\,\partial_u T`,
      name: 'A leaf of the root splits',
      meaning: 'It loses its u. The derivative picks such a leaf, and 1 − u swaps the wrong count for the right one.',
      outcomes: grown([1, 1, 2], [1, 1, 3]),
    },
  ],
  binaryNodes: [
    { equation: tex`\Big(` },
    {
      equation: 'u z^2',
      name: 'A binary node',
      meaning: 'A new node with exactly two leaves brings a u.',
      outcomes: grown([2, 1, 1], [1, 1, 2]),
    },
    PLUS,
    {
      equation: tex`\frac{z^3}{1-z}`,
      name: 'A wider node',
      meaning: 'A new node with three or more leaves brings none.',
      outcomes: grown([1, 1, 3], [1, 1, 4]),
    },
    { equation: tex`\Big)` },
    {
      equation: tex`\partial_z T`,
      name: 'In place of any leaf',
      meaning: 'No old node gains or loses a child, so each keeps its u.',
      outcomes: grown([2, 1, 1], [1, 3, 1], [1, 1, 2]),
    },
  ],
};

export function markedEquation(parameter: MarkedParameter = MARKED[0]): Equation {
  return { name: 'marked', look: { lens: parameter }, rows: [[...START, ...PIECES[parameter]]] };
}

export const markedFigure = termByTerm(
  {
    part: 'marked',
    title: ({ parameter = MARKED[0] }) =>
      `Strong trees, where u marks the ${STATISTICS[parameter].title.toLowerCase()}`,
    captioned: true,
  },
  ({ parameter }) => markedEquation(parameter),
);
