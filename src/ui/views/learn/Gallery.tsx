import type { CSSProperties, ReactNode } from 'react';
import { rank } from '../../../core/models/rank.ts';
import { sizeOf } from '../../../core/models/source.ts';
import type { GalleryShow } from '../../../lessons/lesson.ts';
import { plain, type Tree } from '../../../lessons/trees.ts';
import { codeOf, lastMoveOf } from '../../../lessons/words.ts';
import { leaves } from '../../../text/words.ts';
import { Sketch } from '../../question/Sketch.tsx';
import { ProseLine } from './Prose.tsx';
import styles from './screen.module.css';

const CAPTIONS: Record<NonNullable<GalleryShow['caption']>, (tree: Tree) => string> = {
  code: codeOf,
  rank: (tree) => `rank ${rank(tree.model, plain(tree))}`,
  move: lastMoveOf,
  size: ({ source }) => leaves(sizeOf(source)),
};

export function Gallery({ trees, caption, columns, numbers = caption === 'move' }: GalleryShow): ReactNode {
  const across = columns ?? (trees.length > 6 ? 4 : Math.min(trees.length, trees.length === 4 ? 2 : 3));
  const style = { '--columns': across, '--rows': Math.ceil(trees.length / across) } as CSSProperties;
  return (
    <ul className={`card ${styles.gallery}`} style={style}>
      {trees.map((tree, i) => (
        <li key={i}>
          <Sketch tree={plain(tree)} numbers={numbers} />
          {caption && <ProseLine text={CAPTIONS[caption](tree)} />}
        </li>
      ))}
    </ul>
  );
}
