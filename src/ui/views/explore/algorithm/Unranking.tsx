import type { ReactNode } from 'react';
import { rulesOf } from '../../../../core/models/model.ts';
import { abridged, grouped } from '../../../../core/numbers/digits.ts';
import type { Call } from '../../../../core/weak/algorithm2.ts';
import { partsOf } from '../../../../core/weak/composition.ts';
import type { BeatOf, Line, Listing } from '../../../../text/algorithms.ts';
import type { Beat } from '../../../../text/narration.ts';
import { listed } from '../../../../text/words.ts';
import { JobStatus } from '../../../widgets/JobStatus.tsx';
import { useRankJob } from '../useRankJob.ts';
import { Pseudocode } from './Pseudocode.tsx';

const FEW = 5;

function number(value: bigint): string {
  return abridged(value, 20);
}

function valuesOf({ n, rank, subtracted, k, rest, divisor, quotient, remainder, old }: Call): string[] {
  const terms = subtracted
    .slice(0, FEW)
    .map(number)
    .concat(subtracted.length > FEW ? ['…'] : []);
  const parts = partsOf(n, old);
  const splits = parts.flatMap((part, leaf) => (part > 1 ? [`leaf ${grouped(leaf + 1)} into ${grouped(part)}`] : []));
  return [
    `n = ${grouped(n)}, r = ${number(rank)}`,
    terms.length > 0
      ? `${[number(rank), ...terms].join(' − ')} = ${number(rest)}, so k = ${grouped(k)}`
      : `the first term is more than r, so k = ${grouped(k)}`,
    `${number(rest)} = ${number(quotient)} × ${number(divisor)} + ${number(remainder)}`,
    `n = ${grouped(k)}, r = ${number(remainder)}`,
    `number ${number(quotient)}: ${parts.slice(0, 30).join(' + ')}${parts.length > 30 ? ' + …' : ''}`,
    listed(splits.length > FEW ? [...splits.slice(0, FEW), `${grouped(splits.length - FEW)} more`] : splits),
  ];
}

const TEXTS = [
  'To find the tree of size n and rank r:',
  'For k = n − 1, n − 2, …, take C(n−1,\u00a0k−1)\u00a0×\u00a0g(k) off r for as long as it fits. g(k) counts the trees of size k.',
  'Divide what is left by g(k).',
  'The remainder is the rank of the tree one step earlier. Find that first.',
  'The quotient picks one way to write n as a sum of k parts.',
  'Split each leaf of the earlier tree into as many as its part says.',
];

function listingOf(call: Call | undefined, beat: Beat): Listing {
  const values = call && valuesOf(call);
  const lines: Line[] = TEXTS.map((text, i) => ({ text, indent: Number(i > 0), values: values?.[i] ?? '' }));
  return { lines, lit: call ? { ask: 0, offer: 1, choose: 4, grow: 5 }[beat] : 0 };
}

/** Algorithm 2 on the tree on screen. Each step of the player is one call, so stepping back follows the recursion. */
export default function Unranking({ of: { indexed, step }, beat }: BeatOf): ReactNode {
  const { maxRanked } = rulesOf('weak');
  const job = useRankJob('calls', indexed, maxRanked);
  if (job.state === 'idle') return <p className="hint">Algorithm 2 is shown for up to {grouped(maxRanked)} leaves.</p>;
  if (!job.result) return <JobStatus job={job} label="Ranking" />;
  return (
    <Pseudocode
      title="Algorithm 2: rank to tree"
      {...listingOf(beat === 'ask' ? undefined : job.result[step - 1], beat)}
    />
  );
}
