import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { rulesOf } from '../../../core/models/model.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { shownOf } from '../../../store/stage/state.ts';
import { captionOf, guidanceText, selectedText } from '../../../text/caption.ts';
import { Figure } from '../stage/Figure.tsx';
import { useStage, useStageState } from '../useStage.ts';
import { HandBar } from './HandBar.tsx';
import styles from './edit.module.css';

/** Tells a page of each tree that the user makes on its stage. */
export function useTreeChanges(onChange: (tree: RankedTree) => void): void {
  const stage = useStage();
  const tell = useEffectEvent(onChange);
  useEffect(
    () => stage.subscribe(({ current }, before) => current !== before.current && tell(current!.indexed.tree)),
    [stage],
  );
}

/** The parts for building a tree by hand in an exercise, which its permutation or partition would give away. */
export function Builder({ onChange }: { onChange(tree: RankedTree): void }): ReactNode {
  useTreeChanges(onChange);
  const { caption, words, refusal, lone } = useStageState((state) => {
    const { indexed, model } = state.current!;
    return {
      caption: state.hovered && captionOf(shownOf(state), state.hovered),
      words: state.selected
        ? selectedText(indexed, state.selected)
        : guidanceText(indexed.measures.leaves, rulesOf(model).ties, state.picks !== undefined),
      lone: indexed.measures.leaves === 1,
      refusal: state.refusal,
    };
  });
  return (
    <div className={styles.builder} data-lone={lone || undefined}>
      <Figure matching={false} pointable />
      <p className="unseen" aria-live="polite">
        {caption}
      </p>
      <HandBar brief />
      <div className={styles.words} aria-live="polite">
        {refusal ? <p role="alert">{refusal}</p> : words}
      </div>
    </div>
  );
}
