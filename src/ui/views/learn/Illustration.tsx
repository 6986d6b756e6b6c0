import { range, sum } from 'd3-array';
import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { rank } from '../../../core/models/model.ts';
import { sizeOf } from '../../../core/models/source.ts';
import { Random } from '../../../core/numbers/random.ts';
import { sampleByCoin } from '../../../core/strong/coin.ts';
import { sampleStrong } from '../../../core/strong/sample.ts';
import { toPartition } from '../../../core/weak/mapMPrime.ts';
import { counted, grouped, leaves } from '../../../core/words.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import {
  allTrees,
  codeOf,
  lastMoveOf,
  plain,
  type GalleryShow,
  type Show,
  type Tree,
  type TreeShow,
} from '../../../lessons/lesson.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { Growth } from '../../proofs/Growth.tsx';
import { RecurrenceGroups } from '../../proofs/RecurrenceGroups.tsx';
import { RECURRENCES } from '../../proofs/recurrences.ts';
import { Specification } from '../../proofs/Specification.tsx';
import { SPECIFICATIONS } from '../../proofs/terms.ts';
import { Described } from '../../question/GivenTree.tsx';
import { Evolution, LensFigure, LiveTree } from '../../tree/LiveTree.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { Sketch } from '../../tree/stage/Thumbnail.tsx';
import { useStageState } from '../../tree/useStage.ts';
import { Button } from '../../widgets/Button.tsx';
import { ProseLine } from './Prose.tsx';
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

function SamplerTrial(show: TallyShow): ReactNode {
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

function Drawn({ tree, shape = false, matching = false, ringed, numbers = Boolean(ringed) }: TreeShow): ReactNode {
  const leaves = useMemo(() => ringed?.map((leaf) => leaf - 1), [ringed]);
  return (
    <div className={`card ${styles.lessonTree}`}>
      <LiveTree link={exploreLink(tree, undefined, { shape, numbers })}>
        <Figure matching={matching} ringed={leaves} plain />
      </LiveTree>
      <Described tree={plain(tree)} shape={shape} />
    </div>
  );
}

const CAPTIONS: Record<NonNullable<GalleryShow['caption']>, (tree: Tree) => string> = {
  code: codeOf,
  rank: (tree) => `rank ${rank(tree.model, plain(tree))}`,
  move: lastMoveOf,
  size: ({ source }) => leaves(sizeOf(source)),
};

function Gallery({ trees, caption, columns, numbers = caption === 'move' }: GalleryShow): ReactNode {
  const across = columns ?? (trees.length > 6 ? 4 : Math.min(trees.length, trees.length === 4 ? 2 : 3));
  const style = { '--columns': across, '--rows': Math.ceil(trees.length / across) } as CSSProperties;
  return (
    <ul className={`card ${styles.gallery}`} style={style}>
      {trees.map((tree, i) => (
        <li key={i}>
          <Sketch tree={plain(tree)} numbers={numbers} />
          {caption && <ProseLine text={CAPTIONS[caption](tree)} />}
        </li>
      ))}
    </ul>
  );
}

/** The leaves from `first` to `last`, with the numbers of the gaps between them. */
function LeafRow({ first, last }: { first: number; last: number }): ReactNode {
  const gaps = range(first, last);
  const label = `A row of leaves. Its gaps: ${gaps.join(', ') || 'none'}`;
  return (
    <p className={`row ${styles.leafRow}`} role="img" aria-label={label}>
      {gaps.map((gap) => [<i key="leaf" />, <span key="gap">{gap}</span>])}
      <i />
    </p>
  );
}

function Pieces({ tree }: { tree: Tree }): ReactNode {
  const [cuts] = toPartition(plain(tree));
  return (
    <div className={`card ${styles.lessonPieces}`}>
      {[...cuts, sizeOf(tree.source)].map((last, i) => [
        i > 0 && <b key="cut">{cuts[i - 1]}</b>,
        <figure key="piece">
          <LeafRow first={(cuts[i - 1] ?? 0) + 1} last={last} />
          <figcaption>leaf {i + 1}</figcaption>
        </figure>,
      ])}
    </div>
  );
}

/** A partition comes with the row of leaves that it cuts. */
function Code({ tree }: { tree: Tree }): ReactNode {
  return (
    <div className={`card ${styles.lessonCode}`}>
      <p>{codeOf(tree)}</p>
      {tree.model === 'weak' && <LeafRow first={1} last={sizeOf(tree.source)} />}
    </div>
  );
}

function Measured(): ReactNode {
  const { measures, height } = useStageState(({ current }) => current!.indexed);
  const size = `${leaves(measures.leaves)} on ${counted(measures.levels, 'level')}.`;
  const intro = `${size} The root has ${grouped(measures.rootArity)} children, and the longest path has ${counted(height, 'node')}.`;
  return <StageCard intro={intro} matching={false} />;
}

/** The pictures that the later lessons borrow from the Catalogue and from Laws. */
function Proof({ show }: { show: Extract<Show, { kind: 'equation' | 'lens' | 'path' | 'recurrence' }> }): ReactNode {
  if (show.kind === 'equation') return <Specification equation={SPECIFICATIONS[show.model]} />;
  if (show.kind === 'lens') return <LensFigure link={exploreLink(show.tree, undefined, { lens: show.parameter })} />;
  if (show.kind === 'path') {
    const { model, source } = show.tree;
    return <Growth model={model} n={sizeOf(source)} rank={rank(model, plain(show.tree))} bias={1} />;
  }
  return (
    <div className="stack">
      <p className="hint">{RECURRENCES[show.recurrence].reason}</p>
      <RecurrenceGroups {...show} />
    </div>
  );
}

export function Illustration({ show }: { show: Show }): ReactNode {
  switch (show.kind) {
    case 'tree':
      return <Drawn {...show} />;
    case 'growth':
      return (
        <div className={`card ${styles.lessonPanel}`}>
          <Evolution link={exploreLink(show.tree)} />
        </div>
      );
    case 'code':
      return <Code {...show} />;
    case 'pieces':
      return <Pieces {...show} />;
    case 'gallery':
      return <Gallery {...show} />;
    case 'tally':
      return <SamplerTrial {...show} />;
    case 'huge':
      return (
        <div className={styles.lessonHuge} data-half-page>
          <LiveTree link={exploreLink(show.tree)}>
            <Measured />
          </LiveTree>
        </div>
      );
    default:
      return (
        <div className={`card ${styles.lessonProof}`}>
          <Proof show={show} />
        </div>
      );
  }
}
