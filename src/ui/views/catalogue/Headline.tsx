import type { ReactNode } from 'react';
import { SEQUENCES, type Family } from '../../../core/catalogue/sequences.ts';
import { countLabelled } from '../../../core/labelled/count.ts';
import { log10Of } from '../../../core/laws/ratio.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Listing } from '../../../formats/links/catalogueLink.ts';
import { WORDING } from '../../../text/models.ts';
import { fitsInFull, leaves } from '../../../text/words.ts';
import { About } from '../../widgets/LongNumber.tsx';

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

function figure(count: bigint): ReactNode {
  if (fitsInFull(count)) return grouped(count);
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      <About log10={log10Of(count)} />
    </span>
  );
}

export function Headline({ listing }: { listing: Listing }): ReactNode {
  const { n } = listing;
  const total = (family: Family, name: string): ReactNode => {
    const count = SEQUENCES[family](n);
    return (
      <span>
        <strong>{figure(count)}</strong> {name}
        {count > 1n && 's'}
      </span>
    );
  };
  return (
    <div className="catalogue-lead">
      <h2>
        With {leaves(n)}: {total('shapes', 'shape')}, {total('strong', 'strong tree')}, {total('weak', 'weak tree')}
      </h2>
      <p className="page-only">{explanation(listing)}</p>
    </div>
  );
}
