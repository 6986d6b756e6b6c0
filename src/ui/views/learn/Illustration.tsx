import { useMemo, type ReactNode } from 'react';
import { indexTree, type IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { Described } from '../../question/Described.tsx';
import { Evolution } from '../../tree/player/Evolution.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Gallery } from './Gallery.tsx';
import { Huge } from './Huge.tsx';
import { LeafRow, Pieces } from './LeafRow.tsx';
import type { CodeShow, GrowthShow, Show, TreeShow } from './lesson.ts';
import { Proof } from './Proof.tsx';
import { Tally } from './Tally.tsx';
import { plain, type Tree } from './trees.ts';
import { codeOf } from './words.ts';

function useIndexed(tree: Tree): IndexedTree {
  return useMemo(() => indexTree(tree.model, plain(tree)), [tree]);
}

function Drawn({ tree, shape = false, matching = false, ringed }: TreeShow): ReactNode {
  const picked = useMemo(() => ringed?.map((leaf) => leaf - 1), [ringed]);
  return (
    <div className="lesson-tree card">
      <Figure indexed={useIndexed(tree)} {...{ shape, matching, picked }} />
      <Described tree={plain(tree)} shape={shape} />
    </div>
  );
}

function Growth({ tree }: GrowthShow): ReactNode {
  return (
    <div className="lesson-panel card">
      <Evolution indexed={useIndexed(tree)} />
    </div>
  );
}

/** A partition comes with the row of leaves that it cuts. */
function Code({ tree }: CodeShow): ReactNode {
  return (
    <div className="lesson-code card">
      <p>{codeOf(tree)}</p>
      {tree.model === 'weak' && <LeafRow first={1} last={plain(tree).gaps.length + 1} />}
    </div>
  );
}

export function Illustration({ show }: { show: Show }): ReactNode {
  switch (show.kind) {
    case 'tree':
      return <Drawn {...show} />;
    case 'growth':
      return <Growth {...show} />;
    case 'code':
      return <Code {...show} />;
    case 'pieces':
      return <Pieces {...show} />;
    case 'gallery':
      return <Gallery {...show} />;
    case 'tally':
      return <Tally {...show} />;
    case 'huge':
      return <Huge {...show} />;
    default:
      return (
        <div className="lesson-proof card">
          <Proof show={show} />
        </div>
      );
  }
}
