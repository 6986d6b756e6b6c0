import { useId, useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { useExplore } from '../../../../store/explore.ts';
import { MAX_TEXT_ON_PAGE, openTyped } from '../../../../store/open.ts';
import type { Origin } from '../../../../store/stage/state.ts';
import { matchingText } from '../../../../text/matchingText.ts';
import { WORDING } from '../../../../text/models.ts';
import { TextRefusal } from '../../../dialogs/open/TextRefusal.tsx';

/** Past this size the field is left empty, as nobody could read or edit its text. */
const MAX_FIELD_LEAVES = 2_000;

/** What the user typed. It stays in the field for as long as the tree that it made, or left on screen, does. */
interface Draft {
  text: string;
  of: WeakRef<IndexedTree>;
  error?: unknown;
}

export function MatchingField({ indexed }: { indexed: IndexedTree }): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<Draft>();
  const { model, tree } = indexed;
  const tooLong = indexed.measures.leaves > MAX_FIELD_LEAVES;
  const written = useMemo(() => (tooLong ? '' : matchingText(model, tree)), [tooLong, model, tree]);
  const typed = useExplore(({ current }) =>
    typeof current!.origin === 'object' ? current!.file?.text.data : undefined,
  );
  const asking = useExplore(({ options, at }) => Boolean(options.ask) && at !== undefined);
  const live = draft && (draft.of.deref() === indexed || draft.text === typed);
  const { text = written, error = undefined } = live ? draft : {};

  const enter = (text: string, origin: Origin): void => {
    if (text.length > MAX_TEXT_ON_PAGE) return void openTyped(text, MATCHING[model].inGaps);
    const draft = { text, of: new WeakRef(indexed) };
    setDraft(draft);
    void openTyped(text, MATCHING[model].inGaps, { origin, onError: (error) => setDraft({ ...draft, error }) });
  };

  return (
    <div className="stack matching">
      <label className="label" htmlFor={id}>
        {WORDING[model].matching}
      </label>
      <textarea
        id={id}
        className="field"
        rows={2}
        data-veiled={asking || undefined}
        value={text}
        placeholder={tooLong ? 'Too long to list. Zoom in to read it, or type another.' : WORDING[model].example}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={error !== undefined}
        onChange={({ target }) => enter(target.value, { gesture: 'typing' })}
      />
      {error !== undefined && <TextRefusal error={error} onMend={(mended) => enter(mended, 'action')} />}
    </div>
  );
}
