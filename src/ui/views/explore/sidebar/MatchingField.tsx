import { useId, useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import type { Model } from '../../../../core/models/model.ts';
import { useExplore, type Origin } from '../../../../store/explore.ts';
import { MAX_TEXT_ON_PAGE, openTyped } from '../../../../store/open.ts';
import { matchingText } from '../../../../text/matchingText.ts';
import { WORDING } from '../../../../text/models.ts';
import { TextRefusal } from '../../../dialogs/open/TextRefusal.tsx';

/** Past this size the field is left empty, as nobody could read or edit its text. */
const MAX_FIELD_LEAVES = 2_000;

const EXAMPLES: Record<Model, { name: string; text: string }> = {
  strong: { name: 'permutation', text: '4 1 2 5 3 8 6 7' },
  weak: { name: 'partition', text: '3 4 | 1 5 7 | 2 6' },
};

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
  const live = draft && (draft.of.deref() === indexed || draft.text === typed);
  const { text = written, error = undefined } = live ? draft : {};

  const enter = (text: string, origin: Origin): void => {
    if (text.length > MAX_TEXT_ON_PAGE) return void openTyped(text, model === 'weak');
    let error: unknown;
    void openTyped(text, model === 'weak', { origin, onError: (thrown) => (error = thrown) });
    setDraft({ text, error, of: new WeakRef(useExplore.getState().current!.indexed) });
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
        value={text}
        placeholder={tooLong ? 'Too long to list. Zoom in to read it, or type another.' : EXAMPLES[model].text}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={error !== undefined}
        onChange={({ target }) => enter(target.value, { gesture: 'typing' })}
      />
      {error !== undefined && <TextRefusal error={error} onMend={(mended) => enter(mended, 'action')} />}
      <p className="hint row">
        Examples:
        {Object.values(EXAMPLES).map(({ name, text }) => (
          <button
            key={name}
            type="button"
            className="text-button"
            title={`The paper’s example, ${text}`}
            onClick={() => enter(text, 'action')}
          >
            {name}
          </button>
        ))}
      </p>
    </div>
  );
}
