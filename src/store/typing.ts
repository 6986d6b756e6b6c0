// Typing in the field of the permutation or partition. Each key shows the tree of the text so far, and one edit, however
// many keys it takes, is one step of Undo.
import { sameTree } from '../core/tree/tree.ts';
import { explore } from './explore.ts';
import { MAX_TEXT_ON_PAGE, openTyped, readTyped } from './open.ts';
import { historyAfter, restoredView, snapshotOf } from './stage/history.ts';
import { buildSpec, showWhenReady } from './stage/showTree.ts';
import type { Built, StageState, Typing } from './stage/state.ts';

export const TYPING = { gesture: 'typing' };

/** Whether one text is the other with a stretch of characters put in somewhere. */
function isExtension(longer: string, shorter: string): boolean {
  let same = 0;
  while (same < shorter.length && shorter[same] === longer[same]) same++;
  return longer.length > shorter.length && longer.endsWith(shorter.slice(same));
}

/** The step, zoom, options and undo history from before an edit. */
function restored(before: StageState): Partial<StageState> {
  return { ...restoredView(snapshotOf(before), explore.getState()), past: before.past, future: before.future };
}

function refuseText(typing: Typing, before: StageState): void {
  const { current } = explore.getState();
  if (current!.indexed === before.current!.indexed) return explore.setState({ typing });
  void showWhenReady(explore, () => before.current!, {
    origin: current!.origin,
    state: () => ({ ...restored(before), typing }),
  });
}

/** Handles a change in the field's text. While the text is invalid, the tree from before the edit is shown. */
export function typeText(oldText: string, text: string, oneBlock: boolean): void {
  if (text.length > MAX_TEXT_ON_PAGE) return void openTyped(text, oneBlock);
  const state = explore.getState();
  const edit = state.typing?.edit;
  const deleting = isExtension(oldText, text);
  // A new edit begins when the user types over the text, or starts to delete it.
  const goesOn = edit && (deleting ? edit.deleting : isExtension(text, oldText));
  const before = goesOn ? edit.before : { ...state, typing: undefined };
  const old = before.current!;
  explore.setState({ typing: { text, edit: { before, deleting } } });
  const work = async (): Promise<Built> => {
    const built = await readTyped(text, oneBlock);
    const { tree, names, times } = built.indexed;
    // If the text describes the same tree as before, that tree keeps its names, dates and file.
    if (names || times || !sameTree(tree, old.indexed.tree)) return built;
    return built.model === old.model ? old : buildSpec(explore, { ...old, model: built.model });
  };
  void showWhenReady(explore, work, {
    origin: TYPING,
    state: (built) => ({
      ...(built === old ? { ...restored(before), current: old } : historyAfter(before)),
      typing: explore.getState().typing,
    }),
    onError: (error) => refuseText({ ...explore.getState().typing, text, error }, before),
  });
}

/** The user has left the field. Its text stays, and the next key begins a new edit. */
export function endEdit(): void {
  const { typing } = explore.getState();
  if (typing?.edit) explore.setState({ typing: { ...typing, edit: undefined } });
}
