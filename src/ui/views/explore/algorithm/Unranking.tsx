import type { ReactNode } from 'react';
import { stepTold, type Shown } from '../../../../core/indexed/shown.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import type { Call } from '../../../../core/weak/algorithm2.ts';
import { partsOf } from '../../../../core/weak/composition.ts';
import { isKnown, litLine, type Line, type Listing } from '../../../../text/algorithms.ts';
import { divisionText, groupText, shortNumber } from '../../../../text/growthText.ts';
import { listed } from '../../../../text/words.ts';
import { CallPicture, MAX_PICTURED_CALL } from '../../../proofs/CallPicture.tsx';
import { JobStatus } from '../../../widgets/JobStatus.tsx';
import { useRankJob } from '../useRankJob.ts';
import { Pseudocode } from './Pseudocode.tsx';

const MOST_SPLITS = 2;
const MOST_PARTS = 14;

function valuesOf(call: Call): string[] {
  const { n, rank, k, remainder, old } = call;
  const parts = partsOf(n, old);
  const splits = parts.flatMap((part, leaf) => (part > 1 ? [`leaf ${grouped(leaf + 1)} into ${grouped(part)}`] : []));
  const more = splits.length - MOST_SPLITS;
  return [
    `n = ${grouped(n)}, r = ${shortNumber(rank)}`,
    groupText(call),
    divisionText(call),
    `n = ${grouped(k)}, r = ${shortNumber(remainder)}`,
    parts.slice(0, MOST_PARTS).join(' + ') + (parts.length > MOST_PARTS ? ' + …' : ''),
    listed(more > 0 ? [...splits.slice(0, MOST_SPLITS), `${grouped(more)} more`] : splits),
  ];
}

const TEXTS = [
  'To find tree r of size n:',
  'For k = n − 1, n − 2, …, take C(n−1,\u00a0k−1)\u00a0g(k) off r while it fits.',
  'Divide by g(k), the size-k count.',
  'Find the remainder’s tree first.',
  'The quotient picks a sum for n.',
  'Split the leaves by that sum.',
];

function listingOf(call: Call | undefined, shown: Shown): Listing {
  const values = call && valuesOf(call);
  const lines: Line[] = TEXTS.map((text, i) => ({ text, values: values?.[i] ?? '' }));
  return { lines, lit: call ? litLine(shown, { ask: 0, offer: 1, choose: 4, grow: 5 }) : 0 };
}

/** Algorithm 2 on the tree on screen. Each step of the player is one call, so stepping back follows the recursion. */
export default function Unranking({ shown }: { shown: Shown }): ReactNode {
  const { maxRanked } = rulesOf('weak');
  const job = useRankJob('calls', shown.indexed, maxRanked);
  if (job.state === 'idle') return <p className="hint">Algorithm 2 is shown for up to {grouped(maxRanked)} leaves.</p>;
  if (!job.result) return <JobStatus job={job} label="Ranking" />;
  const call = isKnown(shown) ? job.result[stepTold(shown) - 1] : undefined;
  return (
    <>
      <Pseudocode title="Algorithm 2: rank to tree" {...listingOf(call, shown)} />
      {call && call.n <= MAX_PICTURED_CALL && <CallPicture call={call} />}
    </>
  );
}
