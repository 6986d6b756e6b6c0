import { useEffect, type ReactNode } from 'react';
import { takeBack } from '../../core/indexed/edits.ts';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import { leafCount, sameTree, type RankedTree } from '../../core/tree/tree.ts';
import type { TreeInput } from '../../exercises/input.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { show } from '../../store/stage/showTree.ts';
import type { Snapshot } from '../../store/stage/state.ts';
import { matchingText } from '../../text/matchingText.ts';
import { Builder } from '../tree/edit/Builder.tsx';
import { LiveTree } from '../tree/LiveTree.tsx';
import { useStage } from '../tree/useStage.ts';

interface Props {
  input: TreeInput;
  built: RankedTree;
}

/** What Undo goes through, from the start to the step before the built tree. */
function pastOf({ input: { model, start }, built }: Props): Snapshot[] {
  const past: Snapshot[] = [];
  for (let tree = built; !sameTree(tree, start);) {
    if (leafCount(tree) > leafCount(start)) tree = takeBack(indexTree(model, tree)).tree;
    if (leafCount(tree) <= leafCount(start)) tree = start;
    past.unshift({ spec: { model, source: { kind: 'given', tree } }, sight: {} });
  }
  return past;
}

/** Puts a tree that was built elsewhere, such as before a reload, on the stage. */
function Resume({ input, built }: Props): ReactNode {
  const stage = useStage();
  useEffect(() => {
    if (sameTree(built, stage.getState().current!.indexed.tree)) return;
    const state = { past: pastOf({ input, built }), future: [] };
    void show(stage, { model: input.model, source: { kind: 'given', tree: built } }, 'link', state);
  }, [stage, input, built]);
  return null;
}

/** The builder, which reports each new tree as its permutation or partition, and the start as no text. */
export function TreeAnswer({ input, built, onChange }: Props & { onChange(text: string): void }): ReactNode {
  const { start } = input;
  const report = (tree: RankedTree): void => {
    if (!sameTree(tree, built)) onChange(sameTree(tree, start) ? '' : matchingText(input.model, tree));
  };
  return (
    <LiveTree link={treeLink(input.model, start, { ask: true })}>
      <Builder onChange={report} />
      <Resume input={input} built={built} />
    </LiveTree>
  );
}
