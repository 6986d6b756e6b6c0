import type { Sight } from '../../core/indexed/sight.ts';
import { attempt, InputError } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { checkSource, type GivenSource, type Source } from '../../core/models/source.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { fromPermutation, toPermutation } from '../../core/strong/mapM.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { fromPartition, toPartition } from '../../core/weak/mapMPrime.ts';
import { leaves, quoted } from '../../text/words.ts';
import type { Lenient } from './lenient.ts';
import { badParam, oneOf, oneOfParam, wholeOf, wholeParam, writeLink, type LinkParams } from './link.ts';
import { readNames, readTimes, writeNames, writeTimes } from './namesAndTimes.ts';
import { readOptions, writeOptions, type Options } from './options.ts';
import { FLAG, readParams, type ParamTable } from './paramTable.ts';
import { readSight } from './sightLink.ts';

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
