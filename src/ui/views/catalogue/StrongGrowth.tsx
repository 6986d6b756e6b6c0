import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { pathTo } from '../../../core/catalogue/growth.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { countStrong } from '../../../core/strong/count.ts';
import { radixText, walkText } from '../../../text/growthText.ts';
import { ChanceStrip, MAX_STRIP_LEAVES } from '../../proofs/ChanceStrip.tsx';
import { GrowthTree } from '../../proofs/GrowthTree.tsx';
import { NotchSlider } from '../../widgets/NotchSlider.tsx';
import type { GrowthParts, GrowthProps } from './growthParts.ts';
import { strongGrowthPicture } from './growthPicture.ts';

const BIASES = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, Infinity];

function formulaOf(n: number): string {
  const product = range(3, n + 1).join(String.raw` \cdot `);
  return `t_{${n}} = ${n > 3 ? `${product} = ` : ''}${grouped(countStrong(n))}`;
}

function Working({ state: { n, rank, bias }, onChange }: GrowthProps): ReactNode {
  const digits = pathTo(n, rank, bias).flatMap(({ leaves, digit }) => (leaves > 2 ? [digit] : []));
  const name = bias === 1 ? '1, uniform' : bias === Infinity ? '∞, binary' : String(bias);
  return (
    <>
      <p>
        The path takes {digits.length > 1 ? 'branches' : 'branch'} <strong>{digits.join(', ')}</strong>, counted from 0.
        Read as digits in bases 3, 4, 5, …, that is its rank:
        <b className="growth-sum">{radixText(n, rank)}</b>
      </p>
      <p>
        One path leads here, with chance
        <b className="growth-sum">{walkText(n, rank, bias)}</b>
      </p>
      <label className="row">
        <span className="label growth-bias">Bias {name}</span>
        <NotchSlider
          aria-label="Bias"
          aria-valuetext={name}
          notches={BIASES}
          value={bias}
          onChange={(bias) => onChange({ bias })}
        />
      </label>
      {bias !== 1 && bias !== Infinity && <p className="hint">Each split weighs {bias}, and widening 1.</p>}
      {n <= MAX_STRIP_LEAVES && <ChanceStrip n={n} rank={rank} bias={bias} />}
    </>
  );
}

export const STRONG_GROWTH: GrowthParts = {
  formulaOf,
  lead: 'Leaf i arrives in one of i ways: it splits one of the i − 1 leaves or, on the last branch, widens the newest node. Over each tree is the chance of its branch, and under it is its rank.',
  Picture: ({ state, steps, height, hidden, onChange }) => (
    <GrowthTree {...state} reached={2 + steps} hidden={hidden} height={height} onPick={(rank) => onChange({ rank })} />
  ),
  print: strongGrowthPicture,
  Working,
  sampleLabel: 'Walk down at random',
  biased: true,
  stepsOf: ({ n }) => n - 2,
};
