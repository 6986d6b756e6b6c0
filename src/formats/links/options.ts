import { DIRECTIONS, type Direction } from '../../core/indexed/directions.ts';
import { InputError } from '../../core/inputError.ts';
import { PARAMETERS, type Parameter } from '../../core/tree/measure.ts';
import type { DateOrigin } from '../../core/tree/times.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { choiceParam, type LinkParams } from './link.ts';

/** The choices in Explore, beyond the tree and the step, that a link keeps. */
export interface ExploreOptions {
  shape: boolean;
  future: boolean;
  byNode: boolean;
  /** Unset, it is logarithmic for a large tree and linear otherwise. */
  axis: 'linear' | 'log' | 'dates' | undefined;
  dateOrigin: DateOrigin;
  layout: Direction;
  slanted: boolean;
  /** Whether the evolution is played from the present, as lineages merging. */
  backwards: boolean;
  lens: Parameter | undefined;
  /** Whether the dot plot is enlarged. */
  plot: boolean;
  algorithm: boolean;
  /** Whether the algorithm shown for a weak tree is Algorithm 2. */
  unranking: boolean;
  speed: number;
  /** Both stop before each step with its choices on offer. They are one mode, by two names. */
  ask: boolean;
  edit: boolean;
  present: boolean;
  /** The bare player, for a frame in another page. */
  embed: boolean;
  autoplay: boolean;
  loop: boolean;
}

interface Spelling<Value> {
  param: string;
  initial: Value;
  read(params: URLSearchParams): Value;
  write(value: Value): string | number | undefined;
}

function flag(param: string, off: string = '0', on: string = '1'): Spelling<boolean> {
  return { param, initial: false, read: (params) => choiceParam(params, param, [off, on]) === on, write: () => on };
}

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

function readSpeed(params: URLSearchParams): number {
  const text = params.get('speed') ?? '1';
  if (!(Number(text) >= 0.1 && Number(text) <= 10))
    throw new InputError(`Its speed must be from 0.1 to 10, not ${quoted(text)}.`);
  return Number(text);
}

function readDateOrigin(params: URLSearchParams): DateOrigin {
  const text = params.get('dates') ?? 'root';
  if (text === 'root' || text === 'present') return text;
  if (!/^-?\d{1,9}(\.\d+)?$/.test(text))
    throw new InputError(`Its dates must be root, present or the year of the latest leaf, not ${quoted(text)}.`);
  return Number(text);
}

const SPELLINGS: { [Name in keyof ExploreOptions]: Spelling<ExploreOptions[Name]> } = {
  shape: flag('shape'),
  future: flag('future'),
  byNode: flag('by', 'leaf', 'node'),
  axis: {
    param: 'axis',
    initial: undefined,
    read: (params) => choiceParam(params, 'axis', ['linear', 'log', 'dates']),
    write: String,
  },
  dateOrigin: { param: 'dates', initial: 'root', read: readDateOrigin, write: String },
  layout: {
    param: 'layout',
    initial: 'down',
    read: (params) => choiceParam(params, 'layout', DIRECTIONS) ?? 'down',
    write: String,
  },
  slanted: flag('branches', 'square', 'slanted'),
  lens: { param: 'lens', initial: undefined, read: (params) => choiceParam(params, 'lens', PARAMETERS), write: String },
  backwards: flag('backwards'),
  plot: flag('plot'),
  ask: flag('ask'),
  algorithm: flag('algorithm'),
  unranking: flag('from', 'blocks', 'rank'),
  speed: { param: 'speed', initial: 1, read: readSpeed, write: Number },
  edit: flag('edit'),
  present: flag('present'),
  embed: flag('embed'),
  autoplay: flag('autoplay'),
  loop: flag('loop'),
};

const ROWS = Object.entries(SPELLINGS) as [keyof ExploreOptions, Spelling<unknown>][];

export const INITIAL_OPTIONS = Object.fromEntries(
  ROWS.map(([name, { initial }]) => [name, initial]),
) as unknown as ExploreOptions;

export function readOptions(params: URLSearchParams): Lenient<ExploreOptions> {
  const steps = ROWS.map(([name, { read }]) => () => ({ [name]: read(params) }));
  return readLeniently(INITIAL_OPTIONS, steps);
}

export function writeOptions(options: Partial<ExploreOptions>): LinkParams {
  const changed = ROWS.filter(([name, { initial }]) => name in options && options[name] !== initial);
  return Object.fromEntries(changed.map(([name, { param, write }]) => [param, write(options[name])]));
}
