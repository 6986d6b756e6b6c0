// Each kind of link declares its parameters in a table. One reader and one writer serve every table.
import { attempt } from '../../core/inputError.ts';
import { oneOf, wholeOf, writeLink, type HistoryEntry, type Lenient, type LinkParams } from './link.ts';

/** One parameter of a link. Its key in the table is its field in the state. */
export interface Param<Value, State = unknown> {
  /** Its name in the link, if that is not its key. */
  name?: string;
  /** Its value where the link leaves it out. A link is written without this value. */
  initial?: Value;
  /** Reads its text, or throws an InputError. `state` holds the parameters that come earlier in the table. */
  read(text: string, name: string, state: State): Value;
  /** Its text, if that is not simply its value. */
  write?(value: NonNullable<Value>): string;
  /** Whether to write it, for a parameter that does not simply leave out its initial value. */
  written?(state: State): boolean;
}

export type ParamTable<State> = { [Name in keyof Required<State>]: Param<State[Name], State> };

function rowsOf<State>(table: ParamTable<State>): [keyof State & string, Param<unknown, State>][] {
  return Object.entries(table) as [keyof State & string, Param<unknown, State>][];
}

/** Reads a table's parameters in order. One that is damaged, or that makes `check` throw, keeps its initial value. */
export function readParams<State>(
  table: ParamTable<State>,
  params: URLSearchParams,
  check?: (state: State) => void,
): Lenient<State> {
  let value = Object.fromEntries(rowsOf(table).map(([key, { initial }]) => [key, initial])) as State;
  let refusal: string | undefined;
  for (const [key, { name = key, read }] of rowsOf(table)) {
    if (!params.has(name)) continue;
    const outcome = attempt(() => {
      const next = { ...value, [key]: read(params.get(name)!, name, value) };
      check?.(next);
      value = next;
    });
    refusal ??= outcome.refusal;
  }
  return { value, refusal };
}

export function writeParams<State>(table: ParamTable<State>, state: State): LinkParams {
  const texts: LinkParams = {};
  for (const [key, { name = key, initial, write = String, written }] of rowsOf(table)) {
    const value = state[key] ?? undefined;
    if (value !== undefined && (written?.(state) ?? value !== initial)) texts[name] = write(value);
  }
  return texts;
}

/** How a page's links are read and written. */
export interface PageLink<State> {
  /** The path of its links, such as `catalogue/growth`. */
  page: string;
  read(params: URLSearchParams): Lenient<State>;
  /** A page whose figures never change their link needs no writer. */
  write?(state: State): string;
}

/** Changes some of the parameters of the link on show. Throws an InputError if that would pass a limit. */
export type Change<State> = (changes: Partial<State>, entry?: HistoryEntry) => void;

interface Rules<State> {
  /** Throws an InputError for a state that is past a limit, which is then neither read nor written. */
  check?(state: State): void;
  /** What a link with no parameters shows, if not their initial values. */
  bare?: State;
}

export function defineLink<State>(
  page: string,
  table: ParamTable<State>,
  { check, bare }: Rules<State> = {},
): Required<PageLink<State>> {
  return {
    page,
    read(params) {
      const isBare = [...params.keys()].every((name) => name === 'present' || name === 'part');
      return bare && isBare ? { value: bare } : readParams(table, params, check);
    },
    write(state) {
      check?.(state);
      return writeLink(page, writeParams(table, state));
    },
  };
}

export function choiceOf<const Value extends string, Initial extends Value | undefined = undefined>(
  values: readonly Value[],
  initial?: Initial,
): Param<Value | Initial> {
  return { initial, read: (text, name) => oneOf(text, name, values) };
}

export function wholeNumber(initial: number, least?: number): Param<number> {
  return { initial, read: (text, name) => Number(wholeOf(text, name, least)) };
}

/** A switch that is off at first, with the words for its two settings. */
export function switchOf(off: string, on: string): Param<boolean> {
  return { initial: false, read: (text, name) => oneOf(text, name, [off, on]) === on, write: () => on };
}

export const FLAG = switchOf('0', '1');

export const TEXT: Param<string> = { read: (text) => text };

/** The same parameter, written even when it has its initial value. */
export function always<Value, State>(param: Param<Value, State>): Param<Value, State> {
  return { ...param, written: () => true };
}
