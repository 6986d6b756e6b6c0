// The stage (the store of one tree) behind Explore. The address bar and the dialogs act on this stage.
import { useStore } from 'zustand';
import { keep } from './kept.ts';
import { MAX_LEAVES_ON_PAGE, waitFor } from './stage/showTree.ts';
import { createStage } from './stage/stage.ts';
import type { Built, Stage, StageState } from './stage/state.ts';
import { inlineParams, linkDropsDates } from './treeLink.ts';

/** A reload needs the browser's copy of an opened file, and of any tree that does not fit in its link. */
function withCopy(built: Built): Built | Promise<Built> {
  const { file, indexed } = built;
  if (built.kept || ((!file || file.text.typed) && inlineParams(built) && !linkDropsDates(built))) return built;
  const { tree, names, measures } = indexed;
  const { name, saved } = keep(
    file ? { version: 1, text: file.text } : { version: 1, gaps: tree.gaps, names, model: built.model },
  );
  const kept = { ...built, kept: name };
  // A small tree is saved before it is shown. A large or slow save is not awaited, and warns on leaving instead.
  if (measures.leaves > MAX_LEAVES_ON_PAGE.given) return kept;
  const soon = new Promise((resolve) => setTimeout(resolve, 1_000));
  return waitFor(explore, Promise.race([saved, soon]), { label: 'Opening', spec: kept }).then(() => kept);
}

export const explore: Stage = createStage(withCopy);

export function useExplore<Value>(selector: (state: StageState) => Value): Value {
  return useStore(explore, selector);
}
