import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, useMemo, useState, type ReactNode } from 'react';
import { InputError } from '../../../../core/inputError.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { findLeaves, nameOf, type Names } from '../../../../core/tree/names.ts';
import { DEFAULT_TOLERANCE } from '../../../../formats/read/file.ts';
import { openDialog } from '../../../../store/dialog.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { idOf } from '../../../../store/idOf.ts';
import { moveInFile, reopen } from '../../../../store/open.ts';
import type { OpenedFile } from '../../../../store/stage/state.ts';
import { findLeaf } from '../../../../store/stage/viewpoint.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { counted } from '../../../../text/words.ts';
import { CommandButton } from '../../../commands/CommandButton.tsx';
import type { Command } from '../../../commands/commands.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import { CommitField, TextField } from '../../../widgets/CommitField.tsx';
import { NotchSlider } from '../../../widgets/NotchSlider.tsx';
import { DateAxis } from './DateAxis.tsx';
import styles from './file.module.css';

/** Moves through the trees of a file that holds several. */
function TreePicker({ file: { index, count, title } }: { file: OpenedFile }): ReactNode {
  const id = useId();
  const commit = (text: string): void => {
    const number = Number(readWhole(text, 'The tree’s number'));
    if (number < 1 || number > count) throw new InputError(`The file’s trees run from 1 to ${grouped(count)}.`);
    void reopen({ index: number - 1 });
  };
  const move = (label: string, by: 1 | -1): Command => ({
    label,
    disabled: index + by < 0 || index + by >= count,
    run: () => moveInFile(by),
  });
  return (
    <div className={`row wrap ${styles.treePicker}`}>
      <label htmlFor={id}>Tree</label>
      <CommitField id={id} className="filling" value={String(index + 1)} title={title} onCommit={commit} />
      of {grouped(count)}
      <CommandButton command={move('Previous in the file', -1)} icon={ChevronLeft} small bare />
      <CommandButton command={move('Next in the file', 1)} icon={ChevronRight} small bare />
    </div>
  );
}

const TOLERANCES = [
  0, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2,
];

function toleranceName(tolerance: number): string {
  if (tolerance === 0) return 'none';
  return `${tolerance < 1e-4 ? tolerance.toExponential() : `${Number((tolerance * 100).toPrecision(3))}%`} of the height`;
}

/** Sets how close in time two splits must be to share a level. */
function Tolerance({ file, levels }: { file: OpenedFile; levels: number }): ReactNode {
  const id = useId();
  // The slider leads, as a large file takes a moment to follow it.
  const [wanted, setWanted] = useState<number>();
  const tolerance = wanted ?? file.tolerance;
  const move = async (to: number): Promise<void> => {
    setWanted(to);
    await reopen({ tolerance: to }, { origin: { gesture: 'tolerance' } });
    setWanted((latest) => (latest === to ? undefined : latest));
  };
  return (
    <div className={styles.tolerance}>
      <label htmlFor={id} title="Splits this close in time share a level">
        Tie tolerance
      </label>
      <output htmlFor={id}>{counted(levels, 'level')}</output>
      <NotchSlider
        id={id}
        aria-valuetext={toleranceName(tolerance)}
        notches={TOLERANCES}
        value={tolerance}
        onChange={move}
      />
      <p className="hint">
        {tolerance <= DEFAULT_TOLERANCE
          ? 'Only splits at the same time share a level.'
          : `Times within ${toleranceName(tolerance)} share a level.`}
      </p>
    </div>
  );
}

const MOST_LISTED = 6;

function goTo(leaf: number | undefined): void {
  if (leaf === undefined) return explore.setState({ found: undefined });
  findLeaf(explore, leaf);
  // On a phone the search field is a screen below the tree.
  scrollTo({ top: 0 });
}

function FindLeaf({ names }: { names: Names }): ReactNode {
  const [query, setQuery] = useState('');
  const found = useExplore((state) => state.found);
  const matches = useMemo(() => findLeaves(names, query.trim(), MOST_LISTED + 1), [names, query]);
  return (
    <>
      <TextField type="search"
        aria-label="Find a leaf"
        placeholder="Find a leaf by name"
        value={query}
        onChange={(text) => {
setQuery(text);
          goTo(undefined);
        }}
        onEnter={() => goTo(matches[(matches.indexOf(found!) + 1) % matches.length])}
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

/** What came with a tree that was read from text: notes, other trees, times and names. */
export default function FilePanel(): ReactNode {
  const { file, indexed } = useExplore((state) => state.current!);
  const { names, times, measures } = indexed;
  if (!names && !(file && (file.notes.length > 0 || times || file.count > 1))) return null;
  return (
    // What was typed or chosen for one file must not carry over to the next.
    <section key={idOf(file?.text ?? names!)} className={`card stack ${styles.panel}`} aria-label="The opened tree">
      {file && !file.text.typed && <h2 className="label">{file.text.name}</h2>}
      {file && file.count > 1 && <TreePicker file={file} />}
      {times && <DateAxis />}
      {file?.notes.map((note) => (
        <p key={note} className={styles.note} role="note">
          {note}
        </p>
      ))}
      {file && times && <Tolerance file={file} levels={measures.levels} />}
      {names && <FindLeaf names={names} />}
      {(names || times) && (
        <TextButton onClick={() => openDialog({ name: 'lineages' })}>Lineages through time</TextButton>
      )}
      <TextButton onClick={() => openDialog({ name: 'typical' })}>Is my tree typical?</TextButton>
    </section>
  );
}
