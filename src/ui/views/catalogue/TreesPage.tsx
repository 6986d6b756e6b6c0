import type { ReactNode } from 'react';
import { countLabelled } from '../../../core/labelled/count.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { treesFigure } from '../../../figures/trees/trees.tsx';
import type { Listing } from '../../../formats/links/catalogueLink.ts';
import { WORDING } from '../../../text/models.ts';
import { PageFigure } from '../../figures/FigureCard.tsx';
import { Chosen } from './Chosen.tsx';
import { Lead } from './Lead.tsx';
import { ListingControls } from './ListingControls.tsx';
import styles from './catalogue.module.css';

const HISTORY =
  'A shape is a Schröder tree, whose nodes have two or more children in order. A history gives them levels, and is strong if no two share one.';

function explanation({ model, n, group }: Listing): string {
  if (group === 'unordered')
    return `Trees of one group differ only in the order of children. Naming the leaves instead gives labelled histories: ${grouped(countLabelled(model, n))} in all.`;
  if (group !== 'shape') {
    const dashed = model === 'weak' && n > 3 ? ' A dashed one is not strong: some of its nodes share a level.' : '';
    return `Under each ${model} tree is its ${WORDING[model].matching.toLowerCase()} and its rank, which is its place in the full list. Pick a tree to open it in Explore.${dashed}`;
  }
  if (n < 4) return `${HISTORY} With fewer than 4 leaves, every shape has just one.`;
  if (n > 4) return `${HISTORY} Nodes on separate branches may come in any order.`;
  const tie = model === 'weak' ? ', or both at once' : '';
  return `${HISTORY} Only the shape with two pairs has several: its left side may split first, or its right${tie}.`;
}

export function TreesPage({ listing }: { listing: Listing }): ReactNode {
  return (
    <>
      <ListingControls listing={listing} />
      <Chosen place={listing} />
      <div className={styles.body}>
        <Lead title={treesFigure.title!(listing)}>{explanation(listing)}</Lead>
        <PageFigure figure={treesFigure} state={listing} />
      </div>
    </>
  );
}
