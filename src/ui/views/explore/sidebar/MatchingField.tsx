// The field that holds the tree's permutation or partition, and takes another.
import { ArrowUp } from 'lucide-react';
import { useId, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { useExplore } from '../../../../store/explore.ts';
import { endEdit, typeText } from '../../../../store/typing.ts';
import { matchingText } from '../../../../text/matchingText.ts';
import { WORDING } from '../../../../text/models.ts';
import { bringIntoSight } from '../../../browser/bringIntoSight.ts';
import { TextRefusal } from '../../../dialogs/open/TextRefusal.tsx';
import { Button } from '../../../widgets/Button.tsx';
import layout from '../explore.module.css';
import styles from './sidebar.module.css';

/** Past this size the field is left empty, as nobody could read or edit its text. */
const MAX_FIELD_LEAVES = 2_000;

export function MatchingField({ indexed }: { indexed: IndexedTree }): ReactNode {
  const id = useId();
  const { model, tree } = indexed;
  const tooLong = indexed.measures.leaves > MAX_FIELD_LEAVES;
  const written = useMemo(() => (tooLong ? '' : matchingText(model, tree)), [tooLong, model, tree]);
  const asking = useExplore(({ options, at }) => options.ask && at !== undefined);
  const typing = useExplore((state) => state.typing);
  const { text = written, error = undefined } = typing ?? {};
  const enter = (next: string): void => typeText(text, next, MATCHING[model].inGaps);
  // On a narrow screen the tree is out of sight above the field. There a button leads to it, and Enter presses that.
  const toTree = useRef<HTMLButtonElement>(null);
  const showTree = (): void => {
    // Taking the focus from the field puts the phone's keyboard away.
    toTree.current!.focus({ preventScroll: true });
    bringIntoSight(document.querySelector(`.${layout.treeColumn} > *`));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || !toTree.current?.offsetParent) return;
    event.preventDefault();
    showTree();
  };

  return (
    <div className={`stack ${styles.matching}`}>
      <label className="label" htmlFor={id}>
        {WORDING[model].matching}
      </label>
      <textarea
        id={id}
        className="field"
        rows={2}
        data-shares-undo
        data-veiled={asking || undefined}
        value={text}
        placeholder={tooLong ? 'Too long to list. Zoom in to read it, or type another.' : WORDING[model].example}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={error !== undefined}
        onChange={({ target }) => enter(target.value)}
        onKeyDown={onKeyDown}
        onBlur={endEdit}
      />
      {typing && error === undefined && (
        <Button ref={toTree} className={styles.toTree} icon={ArrowUp} onClick={showTree}>
          Show the tree
        </Button>
      )}
      {error !== undefined && <TextRefusal error={error} onMend={enter} />}
    </div>
  );
}
