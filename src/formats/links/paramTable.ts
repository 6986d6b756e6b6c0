// A page declares its link's parameters in a table. One reader and one writer serve every table.
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, wholeParam, writeLink, type HistoryEntry } from './link.ts';

/** One parameter of a link. Its key in the table is its name, both in the link and in the state. */
export interface Param<Value, State> {
  /** Its value where the link leaves it out. A link is written without this value. */
  initial?: Value;
  /** Reads the parameter, or throws an InputError. `state` holds the parameters that come earlier in the table. */
  read(params: URLSearchParams, name: string, state: State): Value | undefined;
  /** Whether to write it, for a parameter that does not simply leave out its initial value. */
  written?(state: State): boolean;
}

export type ParamTable<State> = { [Name in keyof Required<State>]: Param<State[Name], State> };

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
  const entries = Object.entries(table) as [keyof State & string, Param<unknown, State>][];
  const initial = Object.fromEntries(entries.map(([name, param]) => [name, param.initial])) as State;
  return {
    page,
    read(params) {
      if (bare && [...params.keys()].every((name) => name === 'present' || name === 'part')) return { value: bare };
      const given = entries.filter(([name]) => params.has(name));
      const steps = given.map(([name, { read }]) => (state: State) => {
        const next = { ...state, [name]: read(params, name, state) };
        check?.(next);
        return next;
      });
      return readLeniently(initial, steps);
    },
    write(state) {
      check?.(state);
      const written = entries.filter(([name, param]) => param.written?.(state) ?? state[name] !== param.initial);
      const texts = written.map(([name]) => [name, state[name] === true ? 1 : state[name]]);
      return writeLink(page, Object.fromEntries(texts));
    },
  };
}

export function choiceOf<const Value extends string>(values: readonly Value[], initial?: Value): Param<Value, unknown> {
  return { initial, read: (params, name) => oneOfParam(params, name, values) };
}

export function wholeNumber(initial: number, least: number = 0): Param<number, unknown> {
  return { initial, read: (params, name) => wholeParam(params, name, least) };
}

/** A switch, which a link turns on with 1. */
export const FLAG: Param<boolean, unknown> = {
  initial: false,
  read: (params, name) => oneOfParam(params, name, ['0', '1']) === '1',
};

/** The same parameter, written even when it has its initial value. */
export function always<Value, State>(param: Param<Value, State>): Param<Value, State> {
  return { ...param, written: () => true };
}
