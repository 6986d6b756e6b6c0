import { useEffect, type ReactNode } from 'react';
import { startOf } from '../../core/exercises/check.ts';
import type { Exercise } from '../../core/exercises/exercise.ts';
import { takeBack } from '../../core/indexed/edits.ts';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import { leafCount, sameTree, type RankedTree } from '../../core/tree/tree.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { show } from '../../store/stage/showTree.ts';
import type { Snapshot } from '../../store/stage/state.ts';
import { matchingText } from '../../text/matchingText.ts';
import { Builder } from '../tree/edit/Builder.tsx';
import { LiveTree } from '../tree/LiveTree.tsx';
import { useStage } from '../tree/useStage.ts';

interface Props {
  exercise: Exercise;
  built: RankedTree;
}

/** What Undo goes through, from the start to the step before the built tree. */
function pastOf({ exercise, built }: Props): Snapshot[] {
  const { model } = exercise;
  const start = startOf(exercise);
  const past: Snapshot[] = [];
  for (let tree = built; !sameTree(tree, start);) {
    if (leafCount(tree) > leafCount(start)) tree = takeBack(indexTree(model, tree)).tree;
    if (leafCount(tree) <= leafCount(start)) tree = start;
    past.unshift({ spec: { model, source: { kind: 'given', tree } }, sight: {} });
  }
  return past;
}

/** Puts a tree that was built elsewhere, such as before a reload, on the stage. */
function Resume({ exercise, built }: Props): ReactNode {
  const stage = useStage();
  useEffect(() => {
    if (sameTree(built, stage.getState().current!.indexed.tree)) return;
    const state = { past: pastOf({ exercise, built }), future: [] };
    void show(stage, { model: exercise.model, source: { kind: 'given', tree: built } }, 'link', state);
  }, [stage, exercise, built]);
  return null;
}

/** The builder, which reports each new tree as its permutation or partition, and the start as no text. */
export function TreeAnswer({ exercise, built, onChange }: Props & { onChange(text: string): void }): ReactNode {
  const start = startOf(exercise);
  const report = (tree: RankedTree): void => {
    if (!sameTree(tree, built)) onChange(sameTree(tree, start) ? '' : matchingText(exercise.model, tree));
  };
  return (
    <LiveTree link={treeLink(exercise.model, start, { ask: true })}>
      <Builder onChange={report} />
      <Resume exercise={exercise} built={built} />
    </LiveTree>
  );
}
