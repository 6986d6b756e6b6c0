// Every option of a stage, each declared once with its default and its spelling in a link.
// A new drawing option is a row of DRAWING_OPTIONS, which the pieces in drawing/scene.ts read. It needs a control in
// DrawingOptions.tsx, values in pictureFile.test.ts, a row in tests/unit/pinned.test.ts and a line in docs/links.md.
import { DIRECTIONS } from '../../core/indexed/directions.ts';
import { InputError } from '../../core/inputError.ts';
import type { DateOrigin } from '../../core/tree/times.ts';
import { STATISTIC_NAMES } from '../../statistics/all.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, type LinkParams } from './link.ts';

interface Option<Value> {
  initial: Value;
  read(params: URLSearchParams): Value;
  write(value: Value): LinkParams;
}

type ValuesOf<Table> = { [Name in keyof Table]: Table[Name] extends Option<infer Value> ? Value : never };

function flag(param: string, off: string = '0', on: string = '1'): Option<boolean> {
  return {
    initial: false,
    read: (params) => oneOfParam(params, param, [off, on]) === on,
    write: () => ({ [param]: on }),
  };
}

function parsed<Value extends string | number>(
  param: string,
  initial: Value,
  parse: (text: string) => Value,
): Option<Value> {
  const read = (params: URLSearchParams): Value => (params.has(param) ? parse(params.get(param)!) : initial);
  return { initial, read, write: (value) => ({ [param]: value }) };
}

function oneOf<const Value extends string, Initial extends Value | undefined>(
  param: string,
  values: readonly Value[],
  initial: Initial,
): Option<Value | Initial> {
  return {
    initial,
    read: (params) => oneOfParam(params, param, values) ?? initial,
    write: (value) => ({ [param]: value }),
  };
}

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

function readSpeed(text: string): number {
  if (!(Number(text) >= 0.1 && Number(text) <= 10))
    throw new InputError(`Its speed must be from 0.1 to 10, not ${quoted(text)}.`);
  return Number(text);
}

function readDateOrigin(text: string): DateOrigin {
  if (text === 'root' || text === 'present') return text;
  if (!/^-?\d{1,9}(\.\d+)?$/.test(text))
    throw new InputError(`Its dates must be root, present or the year of the latest leaf, not ${quoted(text)}.`);
  return Number(text);
}

/** A link may also spell it `edit=1`. */
const ASK: Option<boolean> = {
  ...flag('ask'),
  read: (params) => flag('ask').read(params) || flag('edit').read(params),
};

/** These reach the stage and every export as fields of `Look`, where a flag is a number that glides from 0 to 1. */
export const DRAWING_OPTIONS = {
  /** Forgets the levels. */
  shape: flag('shape'),
  /** Keeps the final layout, with the future greyed out. */
  future: flag('future'),
  /** Unset, it is logarithmic for a large tree and linear otherwise. */
  axis: oneOf('axis', ['linear', 'log', 'dates', 'depth'], undefined),
  dateOrigin: parsed('dates', 'root', readDateOrigin),
  layout: oneOf('layout', DIRECTIONS, 'down'),
  slanted: flag('branches', 'square', 'slanted'),
  /** The parameter whose counted things are marked. */
  lens: oneOf('lens', STATISTIC_NAMES, undefined),
  /** A second statistic, marked with dashes beside the lens's. */
  against: oneOf('against', STATISTIC_NAMES, undefined),
  /** Shows the dot plot. */
  plot: flag('plot'),
  /** Numbers every leaf. */
  numbers: flag('numbers'),
};

const OPTIONS = {
  ...DRAWING_OPTIONS,
  byNode: flag('by', 'leaf', 'node'),
  /** Plays from the present, as lineages merging. */
  backwards: flag('backwards'),
  ask: ASK,
  algorithm: flag('algorithm'),
  /** Whether the algorithm shown for a weak tree is Algorithm 2. */
  unranking: flag('from', 'blocks', 'rank'),
  speed: parsed('speed', 1, readSpeed),
  presenting: flag('present'),
  /** The bare player, for a frame in another page. */
  embed: flag('embed'),
  autoplay: flag('autoplay'),
  loop: flag('loop'),
};

export type DrawingOptions = ValuesOf<typeof DRAWING_OPTIONS>;
export type Options = ValuesOf<typeof OPTIONS>;

const ROWS = Object.entries(OPTIONS) as [keyof Options, Option<unknown>][];

export const INITIAL_OPTIONS = Object.fromEntries(ROWS.map(([name, { initial }]) => [name, initial])) as Options;

export function readOptions(params: URLSearchParams): Lenient<Options> {
  const steps = ROWS.map(([name, { read }]) => () => ({ [name]: read(params) }));
  return readLeniently(INITIAL_OPTIONS, steps);
}

export function writeOptions(options: Partial<Options>): LinkParams {
  const changed = ROWS.filter(([name, { initial }]) => name in options && options[name] !== initial);
  return Object.assign({}, ...changed.map(([name, { write }]) => write(options[name])));
}
