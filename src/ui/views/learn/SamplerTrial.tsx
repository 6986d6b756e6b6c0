import { sum } from 'd3-array';
import { useMemo, useState, type ReactNode } from 'react';
import { rank } from '../../../core/models/rank.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { Random } from '../../../core/numbers/random.ts';
import { sampleByCoin } from '../../../core/strong/coin.ts';
import { sampleStrong } from '../../../core/strong/sample.ts';
import type { Show } from '../../../lessons/lesson.ts';
import { allTrees, plain } from '../../../lessons/trees.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { counted } from '../../../text/words.ts';
import { Sketch } from '../../question/Sketch.tsx';
import { Button } from '../../widgets/Button.tsx';
import styles from './screen.module.css';

type TallyShow = Extract<Show, { kind: 'tally' }>;

const FIRST_BATCH = 1200;

function drawMore(counts: number[], { n, sampler }: TallyShow, batch: number): number[] {
  const random = new Random(freshSeed());
  const more = [...counts];
  for (let i = 0; i < batch; i++)
    more[Number(rank('strong', sampler === 'coin' ? sampleByCoin(n, random) : sampleStrong(n, random, 1)))]++;
  return more;
}

export function SamplerTrial(show: TallyShow): ReactNode {
  const trees = useMemo(() => allTrees('strong', show.n), [show.n]);
  const none = trees.map(() => 0);
  const [counts, setCounts] = useState(() => drawMore(none, show, FIRST_BATCH));
  const total = sum(counts);
  // Both samplers get the same scale, on which a fair share is less than a third of a bar.
  const full = Math.max(...counts, (3.3 * total) / trees.length, 1);
  return (
    <div className={`card ${styles.tally}`}>
      <ul className={styles.gallery}>
        {trees.map((tree, i) => (
          <li key={i}>
            <Sketch tree={plain(tree)} />
            <span className={styles.tallyBar}>
              <span style={{ width: `${(100 * counts[i]) / full}%` }} />
              {total > 0 && <i style={{ left: `${(100 * total) / trees.length / full}%` }} />}
            </span>
            {grouped(counts[i])}
          </li>
        ))}
      </ul>
      <p className="hint" role="status">
        {counted(total, 'tree')} drawn {show.sampler === 'coin' ? 'by the coin' : 'fairly'}.{' '}
        {total > 0 && 'The notch marks an equal share.'}
      </p>
      <div className="row wrap">
        {[1, FIRST_BATCH].map((batch) => (
          <Button key={batch} onClick={() => setCounts(drawMore(counts, show, batch))}>
            Draw {grouped(batch)}
          </Button>
        ))}
        <Button onClick={() => setCounts(none)}>Clear</Button>
      </div>
    </div>
  );
}
