import { useState, type ReactNode } from 'react';
import { InputError } from '../../../../core/inputError.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { setOptions } from '../../../../store/stage/state.ts';
import { quoted } from '../../../../text/words.ts';
import { CommitField } from '../../../widgets/CommitField.tsx';
import { Segmented } from '../../../widgets/Segmented.tsx';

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
export function DateAxis(): ReactNode {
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
