import type { ReactNode } from 'react';
import { rank } from '../../../core/models/rank.ts';
import { sizeOf } from '../../../core/models/source.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import type { ProofShow } from '../../../lessons/lesson.ts';
import { plain } from '../../../lessons/trees.ts';
import { Growth } from '../../proofs/Growth.tsx';
import { RecurrenceGroups } from '../../proofs/RecurrenceGroups.tsx';
import { RECURRENCES } from '../../proofs/recurrences.ts';
import { Specification } from '../../proofs/Specification.tsx';
import { SPECIFICATIONS } from '../../proofs/terms.ts';
import { LensFigure } from '../../tree/lens/LensFigure.tsx';

function TreeProof({ show }: { show: Extract<ProofShow, { tree: unknown }> }): ReactNode {
  const { model } = show.tree;
  if (show.kind === 'lens') return <LensFigure link={exploreLink(show.tree, undefined, { lens: show.parameter })} />;
  return <Growth model={model} n={sizeOf(show.tree.source)} rank={rank(model, plain(show.tree))} bias={1} />;
}

/** The pictures that the later lessons borrow from the Catalogue and from Laws. */
export function Proof({ show }: { show: ProofShow }): ReactNode {
  if (show.kind === 'equation') return <Specification equation={SPECIFICATIONS[show.model]} />;
  if (show.kind !== 'recurrence') return <TreeProof show={show} />;
  return (
    <div className="stack">
      <p className="hint">{RECURRENCES[show.recurrence].reason}</p>
      <RecurrenceGroups {...show} />
    </div>
  );
}
