import { useMemo, type ReactNode } from 'react';
import { indexTree, type IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { Described } from '../../question/Described.tsx';
import { Evolution } from '../../tree/player/Evolution.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Gallery } from './Gallery.tsx';
import { Huge } from './Huge.tsx';
import type { CodeShow, GrowthShow, Show, TreeShow } from './lesson.ts';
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
      <Evolution indexed={useIndexed(tree)} autoplay />
    </div>
  );
}

/** A partition comes with the row of leaves that it cuts. */
function Code({ tree }: CodeShow): ReactNode {
  const { gaps } = plain(tree);
  return (
    <div className="lesson-code card">
      <p>{codeOf(tree)}</p>
      {tree.model === 'weak' && (
        <p className="leaf-row" role="img" aria-label={`A row of leaves, with gaps 1 to ${gaps.length} between them`}>
          {Array.from(gaps, (_, gap) => [<i key="leaf" />, <span key="gap">{gap + 1}</span>])}
          <i />
        </p>
      )}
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
    case 'gallery':
      return <Gallery {...show} />;
    case 'tally':
      return <Tally {...show} />;
    case 'huge':
      return <Huge {...show} />;
  }
}
