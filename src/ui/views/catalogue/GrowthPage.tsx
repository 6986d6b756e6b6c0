import { range } from 'd3-array';
import { Dices } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { checkRange, count, rank as rankOf, sample, type Model } from '../../../core/models/model.ts';
import { grouped } from '../../../core/words.ts';
import { growthFigure } from '../../../figures/growth/growth.tsx';
import { workingFigure } from '../../../figures/growth/working.tsx';
import { GROWTH_LINK, GROWTH_SIZES, rankOnShow, type GrowthState } from '../../../formats/links/proofLinks.ts';
import { prefersStillness } from '../../../store/stage/frames.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { FigureCard, PageFigure } from '../../figures/FigureCard.tsx';
import { useChange } from '../../hooks/usePane.ts';
import { Button } from '../../widgets/Button.tsx';
import { CommitField } from '../../widgets/TextField.tsx';
import { Chosen, Controls } from './frame.tsx';
import styles from './catalogue.module.css';

const NOTCHES = range(GROWTH_SIZES.least, GROWTH_SIZES.most + 1);
const STEP_MS = 550;
const WORDS: Record<Model, { lead: string; walk: string }> = {
  strong: {
    lead: 'Proof: leaf i arrives in one of i ways, as it splits one of the i − 1 leaves or widens the newest node, and each tree arises once. That makes 3 × 4 × … × n trees with n leaves. In the picture each tree has its chance over it, and under it its rank, or place in the list.',
    walk: 'Walk down at random',
  },
  weak: {
    lead: 'The top bar holds every tree, split by its k leaves before the last level. Each part splits into compositions, which say how those leaves grew, times the trees with k leaves. Drag the rank along it: this is Algorithm 2.',
    walk: 'Drop a random rank',
  },
};

/** Counts the steps taken towards a goal, one at a time. Any other goal is there at once, after Infinity steps. */
function useWalk(goal: string, length: number): [steps: number, start: (goal: string) => void] {
  const [walk, setWalk] = useState<{ goal: string; steps: number }>();
  const walking = walk?.goal === goal && walk.steps < length;
  useEffect(() => {
    if (!walking) return;
    const timer = setTimeout(() => setWalk({ goal, steps: walk.steps + 1 }), STEP_MS);
    return () => clearTimeout(timer);
  }, [walk, walking, goal]);
  return [walking ? walk.steps : Infinity, (goal) => setWalk(prefersStillness() ? undefined : { goal, steps: 0 })];
}

export default function GrowthPage({ state }: { state: GrowthState }): ReactNode {
  const { model, n, bias } = state;
  const [rank, total] = [rankOnShow(state), count(model, n)];
  const change = useChange(GROWTH_LINK, state);
  const [step, startWalk] = useWalk(GROWTH_LINK.write(state), growthFigure.steps!(state));
  const walk = (): void => {
    const drawn = rankOf(model, sample(model, n, { seed: freshSeed(), bias: model === 'strong' ? bias : 1 }));
    change({ rank: drawn });
    startWalk(GROWTH_LINK.write({ ...state, rank: drawn }));
  };
  const pick = (picked: bigint): void => {
    checkRange(model, n, picked, total);
    change({ rank: picked }, 'replace');
  };
  return (
    <>
      <Controls state={state} notches={NOTCHES} change={change} />
      <Chosen sizes={GROWTH_SIZES} />
      <div className={`${styles.body} ${styles.growth}`}>
        <FigureCard figure={growthFigure} state={state} step={step} before={WORDS[model].lead} />
        <div className={`stack ${styles.side}`}>
          <div className="card stack">
            <Button primary icon={Dices} onClick={walk}>
              {WORDS[model].walk}
            </Button>
            <div className={`row wrap ${styles.rank}`}>
              <span className="label" aria-hidden>
                Rank
              </span>
              <input
                type="range"
                aria-label="Slide the rank"
                max={Number(total) - 1}
                value={Number(rank)}
                onChange={({ target }) => pick(BigInt(target.valueAsNumber))}
              />
              <CommitField
                aria-label="Rank"
                size={grouped(total).length}
                value={grouped(rank)}
                onCommit={(text) => pick(readWhole(text, 'The rank'))}
              />
            </div>
          </div>
          <section className="card" aria-label="Picked tree">
            <PageFigure figure={workingFigure} state={state} />
          </section>
        </div>
      </div>
    </>
  );
}
