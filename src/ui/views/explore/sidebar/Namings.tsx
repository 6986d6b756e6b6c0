import { useMemo, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MAX_UNORDERED, unorderedOf } from '../../../../core/labelled/unordered.ts';
import { log10Of, ratio } from '../../../../core/laws/ratio.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { leaves } from '../../../../text/words.ts';
import { About, LongNumber } from '../../../widgets/LongNumber.tsx';
/** How many labelled histories the tree stands for, alone and with the trees that differ only in the order of children. */
export function Namings({ indexed: { tree, measures } }: { indexed: IndexedTree }): ReactNode {
  const unordered = useMemo(() => (measures.leaves <= MAX_UNORDERED ? unorderedOf(tree) : undefined), [tree, measures]);
  if (!unordered) return <p className="hint">Labelled histories are counted up to {leaves(MAX_UNORDERED)}.</p>;
  const { ordered, labelled } = unordered;
  const log10 = log10Of(labelled) - log10Of(ordered);
  return (
    <p className="hint" data-testid="namings">
      Naming its leaves gives <LongNumber digits={String(labelled)} title="The labelled histories of this tree" />{' '}
      labelled {labelled === 1n ? 'history' : 'histories'}.
      {ordered > 1n && (
        <>
          {' '}
          They are shared by the <LongNumber digits={String(ordered)} title="The orders of this tree’s children" />{' '}
          trees that differ only in the order of children, so this one stands for{' '}
          {log10 < 12 ? (
            `${(labelled * 1000n) % ordered === 0n ? '' : 'about '}${grouped(Number(ratio(labelled, ordered).toFixed(3)))}`
          ) : (
            <About log10={log10} />
          )}
          .
        </>
      )}
    </p>
  );
}
