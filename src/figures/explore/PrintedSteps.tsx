import { greatest, range } from 'd3-array';
import { useRef, type ReactNode } from 'react';
import { restingLook } from '../../drawing/look.ts';
import type { Link } from '../../formats/links/link.ts';
import { courseOf } from '../../store/stage/presses.ts';
import { optionsOf, shownOf } from '../../store/stage/shown.ts';
import type { StageState } from '../../store/stage/state.ts';
import { treeTitle } from '../../text/caption.ts';
import { framesOf, stepsPages } from '../../ui/dialogs/export/steps.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { SvgPicture } from '../../ui/tree/stage/Picture.tsx';
import { useStage } from '../../ui/tree/useStage.ts';
import styles from './TreeFigure.module.css';

const [MOST_STEPS, MOST_LEAVES] = [8, 12];
/** The scales at which the steps are tried in a slide's box. */
const SCALES = [1, 0.85, 0.7, 0.6, 0.5];

/** The steps that a clicker would take, if they are few and small enough to stand side by side. */
export function printedSteps(state: StageState, link: Link): number[] | undefined {
  const { start, end } = courseOf(state, link);
  const { indexed } = state.current!;
  const steps = range(Math.max(start, Number(!optionsOf(state).backwards)), end + 1);
  const small = indexed.measures.leaves <= MOST_LEAVES;
  return small && steps.length > 1 && steps.length <= MOST_STEPS && !state.options.algorithm ? steps : undefined;
}

interface Props {
  steps: number[];
  fitted?: boolean;
  matching?: boolean;
  /** Whether each step has its sentence. */
  told?: boolean;
}

/** A growing tree on paper, as its steps side by side. */
export function PrintedSteps({ steps, fitted, matching = false, told = false }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const state = useStage().getState();
  const shown = shownOf(state);
  const look = { ...restingLook(shown, optionsOf(state)), theme: 'light', withMatching: matching } as const;
  const frames = framesOf(shown, look, steps, { choices: false, sentences: told });
  const tries = (!box ? [] : fitted ? SCALES : [1]).map((scale) => {
    const [scene] = stepsPages(shown, frames, { width: box!.width / scale, height: Infinity }, 0).pages;
    return { scene, scale: fitted ? Math.min(scale, box!.height / scene.height) : scale };
  });
  const best = greatest(tries, ({ scale }) => scale);
  return (
    <div ref={ref} className={styles.steps}>
      {best && <SvgPicture {...best} label={`${treeTitle(shown.indexed)}, step by step`} />}
    </div>
  );
}
