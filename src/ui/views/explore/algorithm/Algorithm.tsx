import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { blockAt } from '../../../../core/tree/blocks.ts';
import { setOptions, useExplore } from '../../../../store/explore.ts';
import { narrate } from '../../../../text/narration.ts';
import { counted, setText } from '../../../../text/words.ts';
import type { Transport } from '../../../tree/player/transport.ts';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { Pseudocode, type Line } from './Pseudocode.tsx';
import { Unranking } from './Unranking.tsx';
import './algorithm.css';

function strongLines({ permutation, measures }: IndexedTree, { timeline, step }: Transport): Line[] {
  const { draws } = permutation!;
  // A step that adds a whole node runs the loop once for each of its values.
  const last = timeline.leavesAt(step);
  const first = Math.max(3, step === 0 ? 1 : timeline.leavesAt(step - 1) + 1);
  const looping = last >= 3;
  const splits = looping && draws[first - 1] !== first;
  const range = (from: number): string => (from >= last ? grouped(last) : `${grouped(from)} to ${grouped(last)}`);
  const level = grouped(timeline.levelAt(step));
  const draw = grouped(draws[first - 1] ?? 0);
  const fromSplit = first < last ? `${draw}, then ${range(first + 1)}` : draw;
  const drawn = splits || first >= last ? fromSplit : range(first);
  return [
    { text: 'Start with one leaf, and the list 1.', current: step === 0 },
    { text: 'Split it into the root. The list is 1 2.', current: step === 1 },
    { text: `For each i from 3 to n = ${grouped(measures.leaves)}:`, current: looping, values: `i = ${range(first)}` },
    {
      text: 'Draw k from 1 to i, and put i in position k of the list.',
      indent: 1,
      current: looping,
      values: `k = ${drawn}`,
    },
    {
      text: 'If k < i, split leaf k into a node with two leaves, on a new level.',
      indent: 1,
      current: splits,
      values: `leaf ${draw}, level ${level}`,
    },
    {
      text: 'If k = i, give the newest node one more leaf.',
      indent: 1,
      current: looping && draws[last - 1] === last,
      values: `the node on level ${level}`,
    },
  ];
}

function weakLines(indexed: IndexedTree, { timeline, step }: Transport): Line[] {
  const { working } = narrate(indexed, timeline, step);
  const current = step > 0;
  const block = blockAt(indexed.blocks, Math.max(step, 1));
  const unlisted = 'not listed for a tree this large';
  return [
    { text: 'Start with one leaf.', current: !current },
    {
      text: 'For each block in turn, on a new level:',
      current,
      values: `${setText(block, 1)}, level ${grouped(step)}`,
    },
    {
      text: 'Normalise it: number each element by its place among the elements so far.',
      indent: 1,
      current,
      values: working?.normalised ?? unlisted,
    },
    { text: 'Cut that into runs of consecutive numbers.', indent: 1, current, values: working?.runs ?? unlisted },
    {
      text: 'For each run from the left, split the leaf that its first number names, counting the leaves just made. A run of r numbers gives r + 1 leaves.',
      indent: 1,
      current,
      values: counted(block.length, 'more leaf', 'more leaves'),
    },
  ];
}

const WALKS = [
  [false, 'From blocks'],
  [true, 'From its rank'],
] as const;

/** The rule that builds the tree, marked with what it does at the current step. */
export function Algorithm({ indexed, transport }: { indexed: IndexedTree; transport: Transport }): ReactNode {
  const strong = indexed.permutation !== undefined;
  const unranking = useExplore((state) => state.options.unranking) && !strong;
  const [title, lines] = strong
    ? ['Algorithm 1: grow a strong tree', strongLines]
    : ['Grow a weak tree from its blocks (M′)', weakLines];
  return (
    <section className="algorithm card stack" aria-label="Algorithm" tabIndex={0}>
      {!strong && (
        <Segmented
          label="Build the tree"
          value={unranking}
          choices={WALKS}
          onChange={(unranking) => setOptions({ unranking })}
        />
      )}
      <h2>{unranking ? 'Algorithm 2: from rank to tree' : title}</h2>
      {unranking ? (
        <Unranking indexed={indexed} transport={transport} />
      ) : (
        <Pseudocode lines={lines(indexed, transport)} />
      )}
    </section>
  );
}
