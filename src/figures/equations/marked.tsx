// Each strong parameter's equation: the counting equation, with a u on what is counted.
import { EQUATIONS_LINK, MARKED, type MarkedParameter } from '../../formats/links/proofLinks.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { Specification } from '../../ui/proofs/Specification.tsx';
import { stepsOfEquation, type Equation, type Piece } from '../../ui/proofs/terms.ts';
import { defineFigure } from '../figure.ts';

const tex = String.raw;

const START: Piece[] = [{ equation: 'T =' }, { equation: 'z' }, { equation: '+' }];
const PLUS: Piece = { equation: '+' };

/** A term whose move takes the small example tree to each of some lists of parts. */
function growing(equation: string, name: string, meaning: string, ...outcomes: number[][]): Piece {
  return { equation, move: { name, meaning, grows: true, outcomes: outcomes.map((parts) => ({ parts })) } };
}

function firstLevel(meaning: string): Piece {
  const outcomes = [2, 3, 4].map((part) => ({ parts: [part] }));
  return { equation: tex`\frac{u^2 z^2}{1-uz}`, move: { name: 'The first level is the root', meaning, outcomes } };
}

const LATER = tex`\frac{z^2}{1-z}\,(\partial_z T - 1)`;
const ANY_LEAF = [
  [2, 1, 1],
  [1, 2, 1],
  [1, 1, 2],
];

const PIECES: Record<MarkedParameter, Piece[]> = {
  internalNodes: [
    growing(
      'u',
      'One more node',
      'Every level has exactly one node, however wide, so every level brings one u.',
      [1, 1, 2],
      [1, 1, 3],
      [1, 1, 4],
    ),
    growing(
      tex`\frac{z^2}{1-z}`,
      'Of any width',
      'Two, three or more leaves hang from it. They change the power of z alone.',
      [2, 1, 1],
      [3, 1, 1],
      [4, 1, 1],
    ),
    growing(
      tex`\partial_z T`,
      'In place of any leaf',
      'The derivative takes one leaf away, in every way. The old nodes keep their u.',
      ...ANY_LEAF,
    ),
  ],
  rootArity: [
    firstLevel('Each of its two or more children brings a u with its z.'),
    PLUS,
    growing(
      LATER,
      'Later levels bring no u',
      'The root keeps its children. The −1 leaves out the lone leaf, whose split is already counted.',
      ...ANY_LEAF,
    ),
  ],
  rootLeaves: [
    firstLevel('All of its children are leaves, and each brings a u.'),
    PLUS,
    growing(
      LATER,
      'A later level',
      'Count it as if it kept every u. That is right when the leaf is not on the root.',
      [2, 1, 1],
      [1, 2, 1],
      [1, 3, 1],
    ),
    PLUS,
    growing(
      tex`\frac{z(1-u)}{1-z}\,\partial_u T`,
      'A leaf of the root splits',
      'It loses its u. The derivative picks such a leaf, and 1 − u swaps the wrong count for the right one.',
      [1, 1, 2],
      [1, 1, 3],
    ),
  ],
  binaryNodes: [
    { equation: tex`\Big(` },
    growing('u z^2', 'A binary node', 'A new node with exactly two leaves brings a u.', [2, 1, 1], [1, 1, 2]),
    PLUS,
    growing(
      tex`\frac{z^3}{1-z}`,
      'A wider node',
      'A new node with three or more leaves brings none.',
      [1, 1, 3],
      [1, 1, 4],
    ),
    { equation: tex`\Big)` },
    growing(
      tex`\partial_z T`,
      'In place of any leaf',
      'No old node gains or loses a child, so each keeps its u.',
      [2, 1, 1],
      [1, 3, 1],
      [1, 1, 2],
    ),
  ],
};

export function markedEquation(parameter: MarkedParameter = MARKED[0]): Equation {
  return { name: 'marked', look: { lens: parameter }, rows: [[...START, ...PIECES[parameter]]] };
}

export const markedFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'marked',
  title: ({ parameter = MARKED[0] }) => `Strong trees, where u marks the ${STATISTICS[parameter].title.toLowerCase()}`,
  captioned: true,
  steps: ({ parameter }) => stepsOfEquation(markedEquation(parameter)),
  Picture: ({ state, step }) => <Specification equation={markedEquation(state.parameter)} step={step} />,
});
