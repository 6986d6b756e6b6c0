import { useEffect, useRef, type ReactNode } from 'react';
import { hasMatching } from '../../../../core/indexed/indexedTree.ts';
import { stepTold, type Shown } from '../../../../core/indexed/shown.ts';
import { rulesOf, type Model } from '../../../../core/models/model.ts';
import type { Call } from '../../../../core/weak/algorithm2.ts';
import { partsOf } from '../../../../core/weak/composition.ts';
import { grouped, listed } from '../../../../core/words.ts';
import { setOptions, shownOf } from '../../../../store/stage/state.ts';
import { isKnown, litLine, strongLines, weakLines, type Listing } from '../../../../text/algorithms.ts';
import { divisionText, groupText, shortNumber } from '../../../../text/growthText.ts';
import { JobStatus } from '../../../hooks/useJob.tsx';
import { CallPicture, MAX_PICTURED_CALL } from '../../../proofs/CallPicture.tsx';
import { useStage, useStageState } from '../../../tree/useStage.ts';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { useRankJob } from '../useRankJob.ts';
import styles from './algorithm.module.css';

function Pseudocode({ title, lines, lit }: Listing & { title: string }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  // In a panel too short for every line, the lit one is kept in sight. `scrollIntoView` would move the page as well.
  useEffect(() => {
    const line = list.current!.children[lit] as HTMLElement | undefined;
    const panel = line?.offsetParent;
    if (panel) panel.scrollTop = line.offsetTop - (panel.clientHeight - line.offsetHeight) / 2;
  }, [lit]);
  return (
    <>
      <h2>{title}</h2>
      <ol ref={list} className={styles.pseudocode}>
        {lines.map(({ text, indent = 0, values }, i) => (
          <li key={i} aria-current={i === lit ? 'step' : undefined} style={{ paddingLeft: 8 + 14 * indent }}>
            {text}
            {values !== undefined && <b>{i <= lit && values}</b>}
          </li>
        ))}
      </ol>
    </>
  );
}

const MOST_SPLITS = 2;
const MOST_PARTS = 14;

/** What stands beside each of `UNRANKING_LINES` in one call. */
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

const UNRANKING_LINES = [
  'To find tree r of size n:',
  'For k = n − 1, n − 2, …, take C(n−1,\u00a0k−1)\u00a0g(k) off r while it fits.',
  'Divide by g(k), the size-k count.',
  'Find the remainder’s tree first.',
  'The quotient picks a sum for n.',
  'Split the leaves by that sum.',
];

/** Algorithm 2 on the tree on screen. Each step of the player is one call, so stepping back follows the recursion. */
function Unranking({ shown }: { shown: Shown }): ReactNode {
  const { maxRanked } = rulesOf('weak');
  const job = useRankJob('calls', shown.indexed, maxRanked);
  if (job.state === 'idle') return <p className="hint">Algorithm 2 is shown for up to {grouped(maxRanked)} leaves.</p>;
  if (!job.result) return <JobStatus job={job} label="Ranking" />;
  const call = isKnown(shown) ? job.result[stepTold(shown) - 1] : undefined;
  const values = call && valuesOf(call);
  const lines = UNRANKING_LINES.map((text, i) => ({ text, values: values?.[i] ?? '' }));
  const lit = call ? litLine(shown, { ask: 0, offer: 1, choose: 4, grow: 5 }) : 0;
  return (
    <>
      <Pseudocode title="Algorithm 2: rank to tree" lines={lines} lit={lit} />
      {call && call.n <= MAX_PICTURED_CALL && <CallPicture call={call} />}
    </>
  );
}

const WALKS = [
  [false, 'From blocks'],
  [true, 'From its rank'],
] as const;

function StrongAlgorithm({ shown }: { shown: Shown }): ReactNode {
  return <Pseudocode title="Algorithm 1: grow a strong tree" {...strongLines(shown)} />;
}

function WeakAlgorithm({ shown }: { shown: Shown }): ReactNode {
  const stage = useStage();
  const unranking = useStageState((state) => state.options.unranking);
  return (
    <>
      <Segmented
        label="Build the tree"
        value={unranking}
        choices={WALKS}
        onChange={(unranking) => setOptions(stage, { unranking })}
      />
      {unranking ? (
        <Unranking shown={shown} />
      ) : (
        <Pseudocode title="The map M′: blocks to tree" {...weakLines(shown)} />
      )}
    </>
  );
}

const PANELS: Record<Model, (props: { shown: Shown }) => ReactNode> = { strong: StrongAlgorithm, weak: WeakAlgorithm };

/** The rule that builds the tree, with the line lit that the beat on screen carries out. */
export default function Algorithm({ className = '' }: { className?: string }): ReactNode {
  const shown = useStageState(shownOf);
  const Panel = PANELS[shown.indexed.model];
  if (!hasMatching(shown.indexed)) return null;
  return (
    <section className={`stack ${styles.listing} ${className}`} aria-label="Algorithm" tabIndex={0}>
      <Panel shown={shown} />
    </section>
  );
}
