import type { Clade } from '../../core/indexed/relatives.ts';
import type { Sight, Span, Viewport } from '../../core/indexed/sight.ts';
import { attempt, InputError } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { checkSource, type GivenSource, type Source } from '../../core/models/source.ts';
import { fromPermutation, toPermutation } from '../../core/strong/mapM.ts';
import { packNames, unpackNames, type Names } from '../../core/tree/names.ts';
import { checkTimes, type Times } from '../../core/tree/times.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { fromPartition, toPartition } from '../../core/weak/mapMPrime.ts';
import { counted, grouped, leaves, quoted } from '../../core/words.ts';
import { badParam, oneOf, oneOfParam, wholeOf, wholeParam, writeLink, type Lenient, type LinkParams } from './link.ts';
import { readOptions, writeOptions, type Options } from './options.ts';
import { FLAG, readParams, writeParams, type ParamTable } from './paramTable.ts';

// `clade=3,9` shows the clade of leaves 3 to 9 alone. `zoom=0.2,0.5` is the stretch of leaves in sight, in fractions of
// the whole, and two more numbers give the stretch of time.

function readClade(text: string, name: string): Clade {
  const [, first, last] = (/^(\d+),(\d+)$/.exec(text) ?? []).map(Number);
  if (first >= 1 && first < last) return { firstLeaf: first - 1, lastLeaf: last - 1 };
  throw badParam(name, 'be a first and a last leaf, such as 3,9', text);
}

function readViewport(text: string, name: string): Viewport {
  const numbers = text.split(',').map((word) => (word === '' ? NaN : Number(word)));
  const spanOf = ([from = 0, to = 1]: number[], least: number): Span => {
    if ([2, 4].includes(numbers.length) && from >= 0 && to - from >= least && to <= 1)
      return { start: from, size: to - from };
    throw badParam(name, 'be one or two stretches from 0 to 1, such as 0.2,0.5', text);
  };
  return { position: spanOf(numbers, 1e-7), time: spanOf(numbers.slice(2), 1e-4) };
}

/** Only as many digits as the span needs. */
function spanText({ start, size }: Span): string {
  const digits = Math.ceil(-Math.log10(size)) + 3;
  return [start, start + size].map((end) => Number(end.toFixed(digits))).join(',');
}

const SIGHT: ParamTable<Sight> = {
  clade: { read: readClade, write: ({ firstLeaf, lastLeaf }) => `${firstLeaf + 1},${lastLeaf + 1}` },
  viewport: {
    name: 'zoom',
    read: readViewport,
    write: ({ position, time }) => (time.size < 1 ? [position, time] : [position]).map(spanText).join(','),
  },
};

export const readSight = (params: URLSearchParams): Lenient<Sight> => readParams(SIGHT, params);
export const writeSight = (sight: Sight): LinkParams => writeParams(SIGHT, sight);

// How a link spells a tree's names and dates. Names are joined by bars, and a bar or a backslash within a name has a
// backslash before it. Dates are the time of each level, a bar, and the time of each leaf, or one time for them all.

function writeNames(names: Names): string {
  return unpackNames(names)
    .map((name) => name.replace(/[\\|]/g, '\\$&'))
    .join('|');
}

function readNames(text: string, tree: RankedTree): Names {
  const names = [''];
  for (const [piece] of text.matchAll(/\\[^]|[^]/g)) {
    if (piece === '|') names.push('');
    else names[names.length - 1] += piece.at(-1);
  }
  if (names.length === leafCount(tree)) return packNames(names);
  throw new InputError(`It has ${counted(names.length, 'name')} for ${leaves(leafCount(tree))}.`);
}

/** Times are sums of lengths, whose last digits only rounding made. */
const DIGITS = 13;

function writeTimes({ levels, leaves }: Times): string {
  const short = (times: Float64Array): number[] => Array.from(times, (time) => Number(time.toPrecision(DIGITS)));
  const [starts, ends] = [short(levels), short(leaves)];
  const distinct = new Set(starts).size === starts.length;
  return `${distinct ? starts : levels}|${new Set(ends).size === 1 ? ends[0] : ends}`;
}

function readTimes(text: string, tree: RankedTree): Times {
  const [levels, leaves = new Float64Array(), extra] = text.split('|').map((list) =>
    Float64Array.from(list === '' ? [] : list.split(','), (item) => {
      if (item.trim() === '' || !Number.isFinite(Number(item)))
        throw new InputError(`Its times must list numbers, and ${quoted(item)} is not one.`);
      return Number(item);
    }),
  );
  if (extra) throw new InputError('Its times must have one bar, between those of the levels and those of the leaves.');
  const times = { levels, leaves: leaves.length === 1 ? new Float64Array(leafCount(tree)).fill(leaves[0]) : leaves };
  checkTimes(tree, times);
  return times;
}

// The tree that a link names, and the link as a whole.

/** A tree, and the model to show it in. */
export interface TreeSpec {
  source: Source;
  model: Model;
}

/** The size of a sampled tree whose link gives none. */
export const FIRST_SIZE = 14;

/** The tree of a first visit shows both moves, and is small enough for its permutation's rows on a phone. */
export const WELCOME: TreeSpec = {
  model: 'strong',
  source: { kind: 'seed', model: 'strong', n: 8, seed: 300, bias: 1 },
};

const givenSpec = (model: Model, tree: RankedTree): TreeSpec => ({ model, source: { kind: 'given', tree } });

function numbersOf(text: string, name: string): number[] {
  return (text === '' ? [] : text.split(/[, ]/)).map((item) => {
    if (!/^\d+$/.test(item))
      throw new InputError(`Its ${name} must list whole numbers, and ${quoted(item)} is not one.`);
    return Number(item);
  });
}

export function readBias(text: string): number {
  const bias = /^(inf|infinity|yule|∞)$/i.test(text) ? Infinity : Number(text);
  if (bias > 0) return bias;
  throw badParam('bias', 'be a number above 0', text);
}

/** The tree that a link names, if it names one. `spareSeed` serves a link that gives a size but no seed. */
function readTree(params: URLSearchParams, spareSeed: number): TreeSpec | undefined {
  const [perm, partition] = [params.get('perm'), params.get('partition')];
  if (perm !== null) return givenSpec('strong', fromPermutation(numbersOf(perm, 'perm')));
  if (partition !== null) {
    const blocks = partition === '' ? [] : partition.split('|').map((block) => numbersOf(block, 'partition'));
    return givenSpec('weak', fromPartition(blocks));
  }
  if (!['model', 'n', 'seed', 'bias', 'rank', 'labelled'].some((name) => params.has(name))) return undefined;
  const model = oneOfParam(params, 'model', MODELS) ?? 'strong';
  const source = readSeedOrRank(params, model, spareSeed);
  checkSource(source);
  return { model, source };
}

function readSeedOrRank(params: URLSearchParams, model: Model, spareSeed: number): Source {
  const n = wholeParam(params, 'n', 1) ?? FIRST_SIZE;
  if (params.has('rank')) return { kind: 'rank', model, n, rank: wholeOf(params.get('rank')!, 'rank') };
  const labelled = oneOfParam(params, 'labelled', ['0', '1']) === '1';
  const bias = readBias(params.get('bias') ?? '1');
  if (labelled && bias !== 1)
    throw new InputError('Labelled histories are sampled uniformly, so it cannot also have a bias.');
  return { kind: 'seed', model, n, seed: wholeParam(params, 'seed') ?? spareSeed, bias, ...(labelled && { labelled }) };
}

/** All that a link to Explore says. */
export interface Visit {
  spec?: TreeSpec;
  /** Whether it names a tree, either spelt out or kept in the browser. */
  named: boolean;
  at?: number;
  /** In Ask, whether the last answer is on screen in place of the next question. */
  held?: boolean;
  options: Options;
  sight: Sight;
}

/** What a link asks for that its tree turns out not to have. */
export function outOfRange({ at, sight }: Visit, n: number): string | undefined {
  if (sight.clade && sight.clade.lastLeaf >= n)
    return `Its clade ends at leaf ${grouped(sight.clade.lastLeaf + 1)}, but the tree has ${leaves(n)}.`;
  return at && at > n ? `It asks for the moment with ${leaves(at)}, but the tree has ${grouped(n)}.` : undefined;
}

/** A tree opens without any of these that is damaged. Those that do not apply to it are ignored. */
type Additions = Pick<GivenSource, 'names' | 'times'> & { as?: Model; at?: number; answer: boolean };

export function readExplore(params: URLSearchParams, spareSeed: number): Lenient<Visit> {
  const { value: plain, refusal } = attempt(() => readTree(params, spareSeed));
  const named = plain !== undefined || params.has('kept');
  const given = plain?.source.kind === 'given' ? plain.source : undefined;
  const table: ParamTable<Additions> = {
    as: { read: (text, name) => plain && oneOf(text, name, MODELS) },
    names: { read: (text) => given && readNames(text, given.tree) },
    times: { read: (text) => given && readTimes(text, given.tree) },
    at: { read: (text, name) => (named ? Number(wholeOf(text, name, 1)) : undefined) },
    answer: FLAG,
  };
  const [additions, options, sight] = [readParams(table, params), readOptions(params), readSight(params)];
  const { as, names, times, at, answer } = additions.value;
  const spec = plain && { model: as ?? plain.model, source: given ? { ...given, names, times } : plain.source };
  const held = (answer && options.value.ask) || undefined;
  return {
    value: { spec, named, at, held, options: options.value, sight: sight.value },
    refusal: refusal ?? additions.refusal ?? options.refusal ?? sight.refusal,
  };
}

export function specParams({ source, model }: TreeSpec): LinkParams {
  if (source.kind === 'given') {
    const added = { names: source.names && writeNames(source.names), times: source.times && writeTimes(source.times) };
    if (model === 'strong') return { perm: toPermutation(source.tree).join(','), ...added };
    return { partition: toPartition(source.tree).join('|'), ...added };
  }
  const size = { model: source.model, n: source.n };
  const as = model === source.model ? undefined : model;
  if (source.kind === 'rank') return { ...size, rank: source.rank, as };
  const { seed, bias, labelled } = source;
  return { ...size, seed, bias: bias === 1 ? undefined : bias, labelled: labelled ? 1 : undefined, as };
}

/** `at` is how many leaves have appeared. Without it, the link opens on the finished tree. */
export function exploreLink(spec: TreeSpec, at?: number, options: Partial<Options> = {}): string {
  return writeLink('explore', { ...specParams(spec), at, ...writeOptions(options) });
}

export function treeLink(model: Model, tree: RankedTree, options?: Partial<Options>): string {
  return exploreLink(givenSpec(model, tree), undefined, options);
}

export function rankLink(model: Model, n: number, rank: bigint, options?: Partial<Options>): string {
  return exploreLink({ model, source: { kind: 'rank', model, n, rank } }, undefined, options);
}
