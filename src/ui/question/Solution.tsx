// What follows a question once it is settled.
import { Check } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Solution } from '../../exercises/kind.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { unbroken } from '../../text/words.ts';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import { LensFigure } from '../tree/lens/LensFigure.tsx';
import { Evolution } from '../tree/player/Evolution.tsx';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Button } from '../widgets/Button.tsx';
import type { Phase } from './Answering.tsx';
import { Described } from './GivenTree.tsx';
import styles from './question.module.css';

interface VerdictProps {
  phase: Phase;
  /** Whether the student settled the question, and not a clicker. The button that they pressed goes, so the focus moves here. */
  takesFocus: boolean;
  statement?: ReactNode;
  children?: ReactNode;
}

/** What is said once a question is settled. It is in the page from the start, so that a screen reader hears it change. */
export function Verdict({ phase, takesFocus, statement, children }: VerdictProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const settled = phase !== 'asking';
  useEffect(() => {
    if (!settled) return;
    if (takesFocus) ref.current!.focus({ preventScroll: true });
    bringIntoSight(ref.current);
  }, [settled, takesFocus]);
  return (
    <div ref={ref} className={`row wrap ${styles.verdict}`} data-settled={settled || undefined} tabIndex={-1}>
      <p role="status">
        {phase === 'solved' && (
          <strong>
            <Check size={20} aria-hidden /> Right.{' '}
          </strong>
        )}
        {settled && statement}
      </p>
      {settled && children}
    </div>
  );
}

export function Working({ lines }: { lines: string[] }): ReactNode {
  return (
    <ol className={styles.working} aria-label="The working">
      {lines.map((line, i) => (
        <li key={i}>{unbroken(line)}</li>
      ))}
    </ol>
  );
}

/** A tree with its permutation or partition, ready to play or under a lens. Of several histories, any can be chosen. */
export function SolutionFigure({ model, trees, lens }: Solution): ReactNode {
  const [chosen, setChosen] = useState(0);
  const link = treeLink(model, trees[chosen], { lens });
  return (
    <>
      {trees.length > 1 && (
        <div className={`row ${styles.histories}`} role="group" aria-label="The histories">
          {trees.map((history, i) => (
            <Button
              key={i}
              aria-label={`Show history ${i + 1}`}
              aria-pressed={i === chosen}
              onClick={() => setChosen(i)}
            >
              <Thumbnail tree={history} width={Math.max(100, 15 * history.gaps.length)} height={84} scale={0.75} />
            </Button>
          ))}
        </div>
      )}
      {lens ? <LensFigure link={link} /> : <Evolution link={link} />}
      <Described tree={trees[chosen]} />
    </>
  );
}
