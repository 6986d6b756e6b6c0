import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { decisionsOf } from '../../core/catalogue/fall.ts';
import { pathTo, walkChance } from '../../core/catalogue/growth.ts';
import { countStrong } from '../../core/strong/count.ts';
import { callOf } from '../../core/weak/algorithm2.ts';
import { partsOf } from '../../core/weak/composition.ts';
import { counted, grouped } from '../../core/words.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { GROWTH_LINK, rankOnShow, type GrowthState } from '../../formats/links/proofLinks.ts';
import { decisionText, radixText, walkText } from '../../text/growthText.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import { starsAndBars } from '../../ui/proofs/callMarks.ts';
import { SvgPicture } from '../../ui/tree/stage/Picture.tsx';
import { RankThumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { NotchSlider } from '../../ui/widgets/sliders.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import styles from './working.module.css';

const BIASES = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, Infinity];
/** Past this the bars of the chances are thinner than a pixel. */
const MAX_STRIP_LEAVES = 6;

/** A bar for each strong tree in rank order, as tall as its chance. */
function ChanceStrip({ n, rank, bias }: { n: number; rank: bigint; bias: number }): ReactNode {
  const chances = range(Number(countStrong(n))).map((other) => walkChance(n, BigInt(other), bias));
  const top = Math.max(...chances, 2 / chances.length);
  const label = `The chances of all ${chances.length} trees, by rank`;
  return (
    <figure className="stack">
      <figcaption className="label">{label}</figcaption>
      <svg width="100%" height={56} viewBox={`0 0 ${chances.length} 1`} preserveAspectRatio="none" aria-hidden>
        {chances.map((chance, i) => (
          <rect
            key={i}
            x={i + 0.1}
            y={1 - chance / top}
            width={0.8}
            height={chance / top}
            fill={i === Number(rank) ? 'var(--ink)' : 'var(--edge)'}
          />
        ))}
      </svg>
    </figure>
  );
}

function StrongWorking({ state, step, change }: PictureProps<GrowthState>): ReactNode {
  const { n, bias } = state;
  const rank = rankOnShow(state);
  const digits = pathTo(n, rank, bias).flatMap(({ leaves, digit }) => (leaves > 2 ? [digit] : []));
  const name = bias === 1 ? '1, uniform' : bias === Infinity ? '∞, binary' : String(bias);
  return (
    <>
      <p>
        The path takes {digits.length > 1 ? 'branches' : 'branch'} <strong>{digits.join(', ')}</strong>, counted from 0.
        Read as digits in bases 3, 4, 5, …, that is its rank:
        <b className={styles.sum}>{radixText(n, rank)}</b>
      </p>
      <p style={shownFrom(1, step)}>
        One path leads here, with chance
        <b className={styles.sum}>{walkText(n, rank, bias)}</b>
      </p>
      <div className="stack" style={shownFrom(2, step)}>
        <label className="row">
          <span className={`label ${styles.bias}`}>Bias {name}</span>
          <NotchSlider
            aria-label="Bias"
            aria-valuetext={name}
            notches={BIASES}
            value={bias}
            onChange={(bias) => change({ bias }, 'replace')}
          />
        </label>
        {bias !== 1 && bias !== Infinity && <p className="hint">Each split weighs {bias}, and widening 1.</p>}
        {n <= MAX_STRIP_LEAVES && <ChanceStrip n={n} rank={rank} bias={bias} />}
      </div>
    </>
  );
}

function WeakWorking({ state, step }: PictureProps<GrowthState>): ReactNode {
  const { n } = state;
  const call = callOf(n, rankOnShow(state));
  const decisions = decisionsOf(call);
  return (
    <>
      <p>
        With k = {call.k}, each composition goes with {counted(Number(call.divisor), 'smaller tree')}, so divide{' '}
        {grouped(call.rest)} by {grouped(call.divisor)}. The remainder, {grouped(call.remainder)}, ranks the smaller
        tree. The quotient, {grouped(call.quotient)}, ranks the composition:
        <b className={styles.sum}>{partsOf(n, call.old).join(' + ')}</b>
      </p>
      <div style={shownFrom(1, step)}>
        <SvgPicture
          scene={{ width: 20 * n, height: 22, marks: starsAndBars(n, call.old, 10 * n, 11, 20, 'currentColor') }}
        />
      </div>
      <div style={shownFrom(2, step)}>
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

/** The arithmetic that leads from a rank to its tree. */
export const workingFigure = defineFigure({
  link: GROWTH_LINK,
  part: 'working',
  steps: () => 2,
  grow: [0.9, 1.6],
  Picture(props) {
    const { model, n } = props.state;
    const rank = rankOnShow(props.state);
    const Working = model === 'strong' ? StrongWorking : WeakWorking;
    return (
      <div className={styles.working}>
        <div className="stack">
          <Working {...props} />
        </div>
        <a href={rankLink(model, n, rank)}>
          <RankThumbnail model={model} n={n} rank={rank} width={70 + 20 * n} height={80 + 6 * n} />
          Open in Explore
        </a>
      </div>
    );
  },
});
