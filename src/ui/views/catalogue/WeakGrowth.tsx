import type { ReactNode } from 'react';
import { decisionsOf, fallOf, rankGroups } from '../../../core/catalogue/fall.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { callOf } from '../../../core/weak/algorithm2.ts';
import { partsOf } from '../../../core/weak/composition.ts';
import { countWeak } from '../../../core/weak/count.ts';
import { decisionText } from '../../../text/growthText.ts';
import { counted } from '../../../text/words.ts';
import { starsAndBars } from '../../proofs/callMarks.ts';
import { RankFall } from '../../proofs/RankFall.tsx';
import { SvgPicture } from '../../tree/stage/Picture.tsx';
import type { GrowthParts, GrowthProps } from './growthParts.ts';
import { weakGrowthPicture } from './growthPicture.ts';

function formulaOf(n: number): string {
  const sizes = rankGroups(n).map(({ size }) => grouped(size));
  return String.raw`g_{${n}} = {\textstyle\sum_{k<${n}}} \tbinom{${n - 1}}{k-1}\,g_k = ${grouped(countWeak(n))} = ${sizes.join(' + ')}`;
}

function Working({ state: { n, rank } }: GrowthProps): ReactNode {
  const call = callOf(n, rank);
  const decisions = decisionsOf(call);
  return (
    <>
      <p>
        With k = {call.k}, each composition goes with {counted(Number(call.divisor), 'smaller tree')}, so divide{' '}
        {grouped(call.rest)} by {grouped(call.divisor)}. The remainder, {grouped(call.remainder)}, ranks the smaller
        tree. The quotient, {grouped(call.quotient)}, ranks the composition:
        <b className="growth-sum">{partsOf(n, call.old).join(' + ')}</b>
      </p>
      <SvgPicture
        scene={{ width: 20 * n, height: 22, marks: starsAndBars(n, call.old, 10 * n, 11, 20, 'currentColor') }}
      />
      <div>
        <p>
          A star is a leaf, and a bar an old gap. From the right, compare the quotient with the ways to place the
          remaining bars further left.
        </p>
        {decisions.map((decision) => (
          <p key={decision.gap}>{decisionText(decision)}</p>
        ))}
        {decisions.at(-1)!.gap > 0 && <p>Every other gap needs a bar.</p>}
      </div>
    </>
  );
}

export const WEAK_GROWTH: GrowthParts = {
  formulaOf,
  lead: 'The top bar holds every tree, split by its k leaves before the last step. Each part splits into compositions, which say how those leaves grew, times the trees with k leaves. Drag the rank along it: this is Algorithm 2.',
  Picture: ({ state: { n, rank }, steps, height, onChange }) => (
    <RankFall n={n} rank={rank} step={steps} height={height} onPick={(rank) => onChange({ rank })} />
  ),
  print: weakGrowthPicture,
  Working,
  sampleLabel: 'Drop a random rank',
  biased: false,
  stepsOf: ({ n, rank }) => fallOf(n, rank).length,
};
