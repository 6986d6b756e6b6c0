import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { count, sample, type Model } from '../../../core/models/model.ts';
import { checkRange, rank as rankOf } from '../../../core/models/rank.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { sheet } from '../../../drawing/sheet.ts';
import { rankLink } from '../../../formats/links/exploreLink.ts';
import { GROWTH_SIZES, growthLink, type GrowthState } from '../../../formats/links/proofLinks.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { fileName } from '../../../text/numbers.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { usePane, usePart, useSteps } from '../../hooks/usePane.ts';
import { Exportable } from '../../parts/Exportable.tsx';
import { Part } from '../../parts/Part.tsx';
import { Room } from '../../parts/Room.tsx';
import { RankThumbnail } from '../../proofs/RankThumbnail.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import { Formula } from '../../widgets/Formula.tsx';
import type { GrowthParts } from './growthParts.ts';
import { ProofControls } from './ProofControls.tsx';
import { STRONG_GROWTH } from './StrongGrowth.tsx';
import { useWalk } from './useWalk.ts';
import { WEAK_GROWTH } from './WeakGrowth.tsx';

const PARTS: Record<Model, GrowthParts> = { strong: STRONG_GROWTH, weak: WEAK_GROWTH };

export default function GrowthPage({ state, chosen }: { state: GrowthState; chosen: ReactNode }): ReactNode {
  const { model, n, rank } = state;
  const { formulaOf, lead, Picture, print, Working, sampleLabel, biased, stepsOf } = PARTS[model];
  const { record } = usePane();
  const part = usePart('catalogue/growth');
  const step = useSteps(part === 'working' ? 2 : stepsOf(state));
  const total = count(model, n);
  const [steps, startWalk] = useWalk(growthLink(state), stepsOf(state));
  const change = (changes: Partial<GrowthState>): void =>
    record(growthLink({ ...state, example: state.example && changes.rank === undefined, ...changes }), 'replace');
  const walk = (): void => {
    const tree = sample(model, n, { seed: freshSeed(), bias: biased ? state.bias : 1 });
    const link = growthLink({ ...state, rank: rankOf(model, tree), example: false });
    record(link, 'push');
    startWalk(link);
  };
  const type = (text: string): void => {
    const typed = readWhole(text, 'The rank');
    checkRange(model, n, typed, total);
    change({ rank: typed });
  };
  const title = `The way to rank ${grouped(rank)} among the ${grouped(total)} ${model} trees with ${n} leaves`;
  const growth = (
    <section className="card proof-card" aria-label="The tree of all trees">
      <div className="catalogue-lead">
        <div className="proof-head">
          <h2 className="page-only">The tree of all trees</h2>
          <Formula tex={formulaOf(n).replace(/(?<=\d),/g, '{,}')} />
        </div>
        <p className="page-only">{lead}</p>
      </div>
      <Room>
        {({ height }) => (
          <Picture state={state} steps={step ?? steps} hidden={step !== undefined} height={height} onChange={change} />
        )}
      </Room>
      <Exportable
        title={title}
        file={fileName(model, 'growth', n, 'rank', String(rank))}
        caution="Each row holds as much as fits the width. The formula and the working beside the picture are left out."
        draw={(width) => sheet(title, width, (room) => print(state, room))}
      />
    </section>
  );
  const working = (
    <section className="card proof-card" aria-label="Picked tree">
      <div className="stack growth-working">
        <Working state={state} steps={steps} onChange={change} />
      </div>
      <a className="growth-picked" href={rankLink(model, n, rank)}>
        <RankThumbnail model={model} n={n} rank={rank} width={70 + 20 * n} height={80 + 6 * n} />
        Open in Explore
      </a>
    </section>
  );
  if (part)
    return (
      <Part name={part} step={step} grow={part === 'working' ? [0.9, 1.6] : undefined}>
        {{ growth, working }[part]}
      </Part>
    );
  return (
    <>
      <ProofControls
        {...state}
        sizes={GROWTH_SIZES}
        onChange={(next, entry) => record(growthLink({ ...state, ...next, example: true }), entry)}
      />
      {chosen}
      <div className="catalogue-body proof growth">
        {growth}
        <div className="growth-side">
          <div className="card proof-card">
            <CommandButton primary icon={Dices} command={{ label: sampleLabel, run: walk }}>
              {sampleLabel}
            </CommandButton>
            <div className="row wrap growth-rank">
              <span className="label" aria-hidden>
                Rank
              </span>
              <input
                type="range"
                aria-label="Slide the rank"
                max={Number(total) - 1}
                value={Number(rank)}
                onChange={({ target }) => change({ rank: BigInt(target.valueAsNumber) })}
              />
              <CommitField aria-label="Rank" size={grouped(total).length} value={grouped(rank)} onCommit={type} />
            </div>
          </div>
          {working}
        </div>
      </div>
    </>
  );
}
