import { useMemo, useState, type ReactNode } from 'react';
import { findLeaves, nameOf, type Names } from '../../../../core/tree/names.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { findLeaf } from '../../../../store/stage/viewpoint.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import styles from './file.module.css';

const MOST_LISTED = 6;

function goTo(leaf: number | undefined): void {
  if (leaf === undefined) return explore.setState({ found: undefined });
  findLeaf(explore, leaf);
  // On a phone the search field is a screen below the tree.
  scrollTo({ top: 0 });
}

export function FindLeaf({ names }: { names: Names }): ReactNode {
  const [query, setQuery] = useState('');
  const found = useExplore((state) => state.found);
  const matches = useMemo(() => findLeaves(names, query.trim(), MOST_LISTED + 1), [names, query]);
  return (
    <>
      <input
        type="search"
        className="field"
        aria-label="Find a leaf"
        placeholder="Find a leaf by name"
        spellCheck={false}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          goTo(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && goTo(matches[(matches.indexOf(found!) + 1) % matches.length])}
      />
      {query.trim() && (
        <div className={styles.matches} aria-live="polite">
          {matches.slice(0, MOST_LISTED).map((leaf) => (
            <TextButton key={leaf} aria-current={leaf === found} onClick={() => goTo(leaf)}>
              {nameOf(names, leaf)}
            </TextButton>
          ))}
          {matches.length === 0 && <p className="hint">No leaf has that in its name.</p>}
          {matches.length > MOST_LISTED && <p className="hint">More match. Type on to narrow them down.</p>}
        </div>
      )}
    </>
  );
}
