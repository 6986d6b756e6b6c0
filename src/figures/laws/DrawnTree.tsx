import type { ReactNode } from 'react';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { STATISTICS, valueOf } from '../../statistics/all.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { LiveTree } from '../../ui/tree/LiveTree.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import type { Law } from '../../worker/laws.ts';
import styles from './laws.module.css';

/** Past this size, the matching object does not fit beside the chart. */
const MOST_MATCHED = 24;

/** The tree of a simulation that was drawn last, under the law's lens. Before any is drawn, it is the first to come. */
export function DrawnTree({
  law: { model, parameter, hidden },
  indexed,
  number,
}: {
  law: Law;
  indexed: IndexedTree;
  number: number;
}): ReactNode {
  const value = `${STATISTICS[parameter].title}: ${grouped(valueOf(parameter, new TreeView(indexed.tree, indexed.measures)))}`;
  return (
    <div className={styles.drawn} data-testid="drawn-tree">
      <LiveTree link={treeLink(model, indexed.tree, { lens: parameter })}>
        <Figure
          matching={indexed.measures.leaves <= MOST_MATCHED && !(hidden && STATISTICS[parameter].readings)}
          scale={1}
        />
      </LiveTree>
      <p className="hint" data-testid="drawn">
        {number > 0 ? `Tree ${grouped(number)} of those drawn.` : `Draw 1 drops this ${model} tree into its bar.`}{' '}
        <b>{value}</b>
      </p>
    </div>
  );
}
