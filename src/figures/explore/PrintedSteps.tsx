import { range } from 'd3-array';
import { useMemo, useRef, type ReactNode } from 'react';
import { restingLook } from '../../drawing/look.ts';
import type { Picture, Size } from '../../drawing/marks.ts';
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

function pictureOf(state: StageState, steps: number[], width: number, sentences: boolean): Picture {
  const shown = shownOf(state);
  const look = { ...restingLook(shown, optionsOf(state)), theme: 'light', withMatching: true } as const;
  const frames = framesOf(shown, look, steps, { choices: false, sentences });
  return stepsPages(shown, frames, { width, height: Infinity }, 0).pages[0];
}

function fittedTo(box: Size, state: StageState, steps: number[]): [Picture, number] {
  const tries = SCALES.map((scale): [Picture, number] => {
    const picture = pictureOf(state, steps, box.width / scale, false);
    return [picture, Math.min(scale, box.height / picture.height)];
  });
  return tries.reduce((best, other) => (other[1] > best[1] ? other : best));
}

/** A growing tree on paper, as its steps side by side. In a handout each has its sentence. */
export function PrintedSteps({ steps, fitted }: { steps: number[]; fitted?: boolean }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const state = useStage().getState();
  const [picture, scale] = useMemo(
    () => (!box ? [] : fitted ? fittedTo(box, state, steps) : [pictureOf(state, steps, box.width, true), 1]),
    [box, fitted, state, steps],
  );
  return (
    <div ref={ref} className={styles.steps}>
      {picture && (
        <SvgPicture scene={picture} scale={scale} label={`${treeTitle(state.current!.indexed)}, step by step`} />
      )}
    </div>
  );
}
