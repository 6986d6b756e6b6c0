import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, useMemo, useState, type ReactNode } from 'react';
import { idOf } from '../../../../core/cache.ts';
import { InputError } from '../../../../core/inputError.ts';
import { findLeaves, nameOf, type Names } from '../../../../core/tree/names.ts';
import { counted, grouped, quoted } from '../../../../core/words.ts';
import { DEFAULT_TOLERANCE } from '../../../../formats/read/file.ts';
import { openDialog } from '../../../../store/dialog.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { moveInFile, reopen } from '../../../../store/open.ts';
import { setOptions, type OpenedFile } from '../../../../store/stage/state.ts';
import { findLeaf } from '../../../../store/stage/viewpoint.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { CommandButton, type Command } from '../../../commands.tsx';
import { TextButton } from '../../../widgets/Button.tsx';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { NotchSlider } from '../../../widgets/sliders.tsx';
import { CommitField, TextField } from '../../../widgets/TextField.tsx';
import styles from './file.module.css';

const AXES = [
  [true, 'Dates'],
  [false, 'Levels'],
] as const;

function commitYear(text: string): void {
  const date = /^\s*(\d{4})-(\d\d)-(\d\d)\s*$/.exec(text)?.slice(1).map(Number);
  if (!date && !/^\s*-?\d{1,9}(\.\d+)?\s*$/.test(text))
    throw new InputError(`Give a year such as 2009.5, or a date such as 2009-06-30, not ${quoted(text)}.`);
  setOptions(explore, { dateOrigin: date ? yearOf(date[0], date[1], date[2]) : Number(Number(text).toFixed(6)) });
}

function yearOf(year: number, month: number, day: number): number {
  const [start, time, end] = [Date.UTC(year, 0), Date.UTC(year, month - 1, day), Date.UTC(year + 1, 0)];
  if (new Date(time).getUTCMonth() !== month - 1) throw new InputError(`There is no day ${day} in month ${month}.`);
  return Number((year + (time - start) / (end - start)).toFixed(4));
}

/** Switches between a file's own times and its levels, and says what the times are counted from. */
function DateAxis(): ReactNode {
  const { axis, dateOrigin } = useExplore((state) => state.options);
  const dates = axis === 'dates';
  const hasYear = typeof dateOrigin === 'number';
  // A guessed year would put wrong dates on the axis, so they wait for the user's.
  const [wantsYear, setWantsYear] = useState(false);
  const calendar = hasYear || wantsYear;
  const choose = (value: string): void => {
    setWantsYear(value === 'year');
    if (value === 'root' || value === 'present') setOptions(explore, { dateOrigin: value });
  };
  return (
    <>
      <Segmented
        label="Time axis"
        value={dates}
        choices={AXES}
        onChange={(on) => setOptions(explore, { axis: on ? 'dates' : undefined })}
      />
      {dates && (
        <select
          className="field"
          aria-label="Count time"
          value={calendar ? 'year' : dateOrigin}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="root">From the root</option>
          <option value="present">Before the present</option>
          <option value="year">In calendar years</option>
        </select>
      )}
      {dates && calendar && (
        <label className="row wrap">
          Latest leaf
          <CommitField
            className="filling"
            inputMode="text"
            value={hasYear ? String(dateOrigin) : ''}
            onCommit={commitYear}
          />
        </label>
      )}
      {dates && calendar && !hasYear && <p className="hint">Type its year or date, such as 2009.5 or 2009-06-30.</p>}
    </>
  );
}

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
      <TextField
        type="search"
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
