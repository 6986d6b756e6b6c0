import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { parentOf, type Clade } from '../../../core/indexed/relatives.ts';
import { leavesIn } from '../../../core/indexed/sight.ts';
import { leaves } from '../../../text/words.ts';
import { TextButton } from '../../widgets/Button.tsx';
import styles from './stage.module.css';

interface Props {
  indexed: IndexedTree;
  clade: Clade;
  onShow(clade: Clade | undefined): void;
}

/** The way back from a clade that is shown alone: to the one above it, or to the whole tree. */
export function Breadcrumb({ indexed, clade, onShow }: Props): ReactNode {
  const parent = parentOf(indexed.minima, clade)!;
  return (
    <nav className={styles.breadcrumb} aria-label="Clade">
      <TextButton onClick={() => onShow(undefined)}>Whole tree</TextButton>
      {parent.level > 1 && (
        <TextButton title="The clade one node up" onClick={() => onShow(parent)}>
          {leaves(leavesIn(parent))}
        </TextButton>
      )}
      <b aria-current="location">{leaves(leavesIn(clade))}</b>
    </nav>
  );
}
