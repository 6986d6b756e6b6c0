import type { ReactNode } from 'react';
import type { Model } from '../../../core/models/model.ts';
import { rank } from '../../../core/models/rank.ts';
import { sizeOf } from '../../../core/models/source.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { GrowthTree } from '../../proofs/GrowthTree.tsx';
import { RankFall } from '../../proofs/RankFall.tsx';
import { RecurrenceGroups } from '../../proofs/RecurrenceGroups.tsx';
import { Specification } from '../../proofs/Specification.tsx';
import { SPECIFICATIONS } from '../../proofs/terms.ts';
import { LensFigure } from '../../tree/lens/LensFigure.tsx';
import type { ProofShow } from '../../../lessons/lesson.ts';
import { plain } from '../../../lessons/trees.ts';

const PATHS: Record<Model, (props: { n: number; rank: bigint }) => ReactNode> = {
  strong: (props) => <GrowthTree {...props} height={320} />,
  weak: RankFall,
};

function TreeProof({ show }: { show: Extract<ProofShow, { tree: unknown }> }): ReactNode {
  const { model } = show.tree;
  if (show.kind === 'lens') return <LensFigure link={exploreLink(show.tree, undefined, { lens: show.parameter })} />;
  const Path = PATHS[model];
  return <Path n={sizeOf(show.tree.source)} rank={rank(model, plain(show.tree))} />;
}

/** The pictures that the later lessons borrow from the Catalogue and from Laws. */
export function Proof({ show }: { show: ProofShow }): ReactNode {
  if (show.kind === 'equation') return <Specification equation={SPECIFICATIONS[show.model]} />;
  return show.kind === 'recurrence' ? <RecurrenceGroups {...show} /> : <TreeProof show={show} />;
}
