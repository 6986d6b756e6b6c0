import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { hasMatching } from '../../../core/indexed/indexedTree.ts';
import { shownItems, shownLevels, type PartList } from '../../../core/indexed/partLists.ts';
import type { Shown } from '../../../core/indexed/shown.ts';
import { relativeOf, rootOf, type Relation, type TreePart } from '../../../core/indexed/treePart.ts';
import { shownOf } from '../../../store/stage/state.ts';
import { hover, pointedOf, reveal, select } from '../../../store/stage/viewpoint.ts';
import { captionOf } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';
import { useStage, useStageState } from '../useStage.ts';
import styles from './Figure.module.css';

const RELATIONS: Record<string, Relation> = {
  ArrowUp: 'parent',
  ArrowDown: 'firstChild',
  ArrowLeft: 'previous',
  ArrowRight: 'next',
};

function NodeStop(): ReactNode {
  const stage = useStage();
  const here = (): TreePart => {
    const pointed = pointedOf(stage.getState());
    return pointed?.kind === 'node' || pointed?.kind === 'leaf' ? pointed : rootOf(shownOf(stage.getState()));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.shiftKey) return;
    if (event.key in RELATIONS)
      reveal(stage, relativeOf(shownOf(stage.getState()), here(), RELATIONS[event.key]) ?? here());
    else if (event.key === 'Enter' || event.key === ' ') select(stage, here());
    else return;
    event.preventDefault();
  };
  const label = 'Nodes: ↓ child, ↑ parent, ← → siblings, Enter picks';
  return (
    <div
      className={styles.keyboardStop}
      role="application"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => reveal(stage, here())}
      onBlur={() => hover(stage, undefined)}
    >
      {label}
    </div>
  );
}

/** A slider, as that is the one control with which every screen reader steps through a long list. */
function ListStop({ name, listOf }: { name: string; listOf(shown: Shown): PartList }): ReactNode {
  const stage = useStage();
  // Only a stop that has the focus follows the steps, so that play does not render it.
  const [position, setPosition] = useState<number>();
  const shown = useStageState((state) => (position === undefined ? undefined : shownOf(state)));
  const empty = useStageState((state) => shownOf(state).step === 0);
  const list = useMemo(() => shown && listOf(shown), [shown, listOf]);
  const index = list && Math.min(position!, list.length - 1);
  const part = list && list.length > 0 ? list.at(index!) : undefined;
  const moveTo = (to: number): void => {
    const parts = listOf(shownOf(stage.getState()));
    setPosition(to);
    reveal(stage, parts.length > 0 ? parts.at(to) : undefined);
  };
  if (empty) return null;
  return (
    <label className={styles.keyboardStop}>
      {name}: ← → move
      <input
        type="range"
        className="unseen"
        max={list ? list.length - 1 : 0}
        value={index ?? 0}
        aria-valuetext={part && captionOf(shown!, part)}
        onChange={({ target }) => moveTo(target.valueAsNumber)}
        onKeyDown={({ key }) => key === 'Enter' && part && select(stage, part)}
        onFocus={() => moveTo(0)}
        onBlur={() => {
          setPosition(undefined);
          hover(stage, undefined);
        }}
      />
    </label>
  );
}

/** Stops for the Tab key, seen only while focused, that walk the nodes, levels and matching object that are shown. */
export function KeyboardStops({ matching }: { matching: boolean }): ReactNode {
  const stage = useStage();
  const items = useStageState(({ current }) => hasMatching(current!.indexed) && WORDING[current!.model].items);
  // A user who comes to walk the tree should not wait for the step's animation.
  const finishStep = (): void => stage.setState({ motion: { phase: 'rest' } });
  return (
    <div onClick={(event) => event.stopPropagation()} onFocusCapture={finishStep}>
      <NodeStop />
      <ListStop name="Levels" listOf={shownLevels} />
      {matching && items && <ListStop name={items} listOf={shownItems} />}
    </div>
  );
}
