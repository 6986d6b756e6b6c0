// Every option of a stage, each declared once with its default and its spelling in a link.
// A new drawing option is a row of DRAWING_OPTIONS, which the pieces in drawing/scene.ts read. It needs a control in
// Sidebar.tsx, values in pictureFile.test.ts, a row in tests/unit/pinned.test.ts and a line in docs/links.md.
import { DIRECTIONS } from '../../core/indexed/directions.ts';
import type { DateOrigin } from '../../core/tree/times.ts';
import { STATISTIC_NAMES } from '../../statistics/all.ts';
import { badParam, type Lenient, type LinkParams } from './link.ts';
import { choiceOf, FLAG, readParams, switchOf, writeParams, type Param } from './paramTable.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

function readSpeed(text: string, name: string): number {
  if (Number(text) >= 0.1 && Number(text) <= 10) return Number(text);
  throw badParam(name, 'be from 0.1 to 10', text);
}

function readDateOrigin(text: string, name: string): DateOrigin {
  if (text === 'root' || text === 'present') return text;
  if (/^-?\d{1,9}(\.\d+)?$/.test(text)) return Number(text);
  throw badParam(name, 'be root, present or the year of the latest leaf', text);
}

/** These reach the stage and every export as fields of `Look`, where a flag is a number that glides from 0 to 1. */
export const DRAWING_OPTIONS = {
  /** Forgets the levels. */
  shape: FLAG,
  /** Keeps the final layout, with the future greyed out. */
  future: FLAG,
  /** Unset, it is logarithmic for a large tree and linear otherwise. */
  axis: choiceOf(['linear', 'log', 'dates', 'depth']),
  dateOrigin: { name: 'dates', initial: 'root' as const, read: readDateOrigin },
  layout: choiceOf(DIRECTIONS, 'down'),
  slanted: { ...switchOf('square', 'slanted'), name: 'branches' },
  /** The parameter whose counted things are marked. */
  lens: choiceOf(STATISTIC_NAMES),
  /** A second statistic, marked with dashes beside the lens's. */
  against: choiceOf(STATISTIC_NAMES),
  /** Shows the dot plot. */
  plot: FLAG,
  /** Numbers every leaf. */
  numbers: FLAG,
};

const OPTIONS = {
  ...DRAWING_OPTIONS,
  byNode: { ...switchOf('leaf', 'node'), name: 'by' },
  /** Plays from the present, as lineages merging. */
  backwards: FLAG,
  ask: FLAG,
  algorithm: FLAG,
  /** Whether the algorithm shown for a weak tree is Algorithm 2. */
  unranking: { ...switchOf('blocks', 'rank'), name: 'from' },
  speed: { initial: 1, read: readSpeed },
  presenting: { ...FLAG, name: 'present' },
  /** The bare player, for a frame in another page. */
  embed: FLAG,
  autoplay: FLAG,
  loop: FLAG,
};

type ValuesOf<Table> = { [Key in keyof Table]: Table[Key] extends Param<infer Value> ? Value : never };
export type DrawingOptions = ValuesOf<typeof DRAWING_OPTIONS>;
export type Options = ValuesOf<typeof OPTIONS>;

export const INITIAL_OPTIONS = readOptions(new URLSearchParams()).value;

/** A link may spell `ask=1` as `edit=1`. */
export function readOptions(params: URLSearchParams): Lenient<Options> {
  const { value, refusal } = readParams<Options & { edit: boolean }>({ ...OPTIONS, edit: FLAG }, params);
  const { edit, ...options } = value;
  return { value: { ...options, ask: options.ask || edit }, refusal };
}

export function writeOptions(options: Partial<Options>): LinkParams {
  return writeParams<Partial<Options>>(OPTIONS, options);
}
