import { lazy, Suspense, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { nodeAt, parentOf, type Clade } from '../../../core/indexed/relatives.ts';
import { isGrowing } from '../../../core/indexed/shown.ts';
import { leavesIn } from '../../../core/indexed/sight.ts';
import { leaves } from '../../../core/words.ts';
import { CLOSEST_NAMES } from '../../../drawing/projection/nameLines.ts';
import { shownOf, type StageState } from '../../../store/stage/state.ts';
import { cladeOf, listsNames, pointedOf, showClade, viewportOf } from '../../../store/stage/viewpoint.ts';
import { captionOf, GUESS_TEXTS, leftOutText } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';
import { CommandButton } from '../../commands.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { UndoButtons } from '../edit/HandBar.tsx';
import { useStage, useStageState } from '../useStage.ts';
import { Figure, type FigureProps } from './Figure.tsx';
import { Progress } from './Progress.tsx';
import { ZoomButtons } from './ZoomButtons.tsx';
import styles from './stage.module.css';

const LensLine = lazy(() => import('../lens/LensLine.tsx').then(({ LensLine }) => ({ default: LensLine })));

/** Says so if a list of names that scrolls is not all in sight. */
function leftOutOf(state: StageState): string | undefined {
  if (!listsNames(state) || !state.leavesRoom || isGrowing(shownOf(state))) return undefined;
  const [{ position }, n] = [viewportOf(state), leavesIn(cladeOf(state))];
  return leftOutText(position, n, state.leavesRoom / n / position.size < CLOSEST_NAMES);
}

/** The way back from a clade that is shown alone: to the one above it, or to the whole tree. */
function Breadcrumb({ indexed, clade }: { indexed: IndexedTree; clade: Clade }): ReactNode {
  const stage = useStage();
  const parent = parentOf(indexed.minima, clade)!;
  return (
    <nav className={styles.breadcrumb} aria-label="Clade">
      <TextButton onClick={() => showClade(stage, undefined)}>Whole tree</TextButton>
      {parent.level > 1 && (
        <TextButton title="The clade one node up" onClick={() => showClade(stage, parent)}>
          {leaves(leavesIn(parent))}
        </TextButton>
      )}
      <b aria-current="location">{leaves(leavesIn(clade))}</b>
    </nav>
  );
}

function TopLine({ intro }: { intro: ReactNode }): ReactNode {
  const { caption, leftOut, indexed } = useStageState((state) => ({
    caption: pointedOf(state) ? captionOf(shownOf(state), pointedOf(state)!) : state.guess && GUESS_TEXTS[state.guess],
    leftOut: leftOutOf(state),
    indexed: state.current!.indexed,
  }));
  const clade = useStageState((state) => shownOf(state).clade);
  return (
    <div className={styles.caption} data-testid="caption">
      <span aria-live="polite">{caption}</span>
      {!caption && clade && <Breadcrumb indexed={indexed} clade={clade} />}
      {!caption && !clade && (
        <span className={styles.intro}>
          {intro ?? (!leftOut && WORDING[indexed.model].intro)}
          {intro && leftOut && ' · '}
          {leftOut}
        </span>
      )}
    </div>
  );
}

/** A node that is clicked stays selected, so that the pointer can go on to this button. */
function ShowClade(): ReactNode {
  const stage = useStage();
  const node = useStageState((state) => {
    const node = !state.options.ask && state.selected && nodeAt(state.current!.indexed.minima, state.selected.index);
    return node && leavesIn(node) < leavesIn(cladeOf(state)) && node;
  });
  return node && <CommandButton command={{ label: 'Show this clade', run: () => showClade(stage, node) }} small />;
}

/** A figure with all the ways of looking into it: zoom, clades, pointing, and a line that says what is pointed at. */
export function StageCard({ intro, wheel = 'page', ...figure }: FigureProps & { intro?: ReactNode }): ReactNode {
  const { lens, ask } = useStageState(({ options }) => ({ lens: options.lens, ask: options.ask }));
  return (
    <section className={`card ${styles.stage}`} aria-label="The tree">
      <div className={`row ${styles.bar}`}>
        <TopLine intro={intro} />
        <div className={styles.zoom}>
          <ShowClade />
          <ZoomButtons />
          {/* In Ask, Undo stands among the tools for taking a step. */}
          {!ask && <UndoButtons look="quiet" />}
        </div>
      </div>
      <Figure {...figure} wheel={wheel} pointable />
      <Suspense>{lens && <LensLine />}</Suspense>
      <Progress />
    </section>
  );
}
