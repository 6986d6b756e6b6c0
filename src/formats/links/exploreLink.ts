import type { Sight } from '../../core/indexed/sight.ts';
import { InputError } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { checkSource, type Source } from '../../core/models/source.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { fromPermutation, toPermutation } from '../../core/strong/mapM.ts';
import { packNames, unpackNames, type Names } from '../../core/tree/names.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { fromPartition, toPartition } from '../../core/weak/mapMPrime.ts';
import { counted, leaves, quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { bigParam, oneOfParam, wholeParam, writeLink, type LinkParams } from './link.ts';
import { readOptions, writeOptions, type Options } from './options.ts';
import { readSight } from './sightLink.ts';
import { readTimes, writeTimes } from './timesLink.ts';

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

function numbersOf(text: string, name: string): number[] {
  return (text === '' ? [] : text.split(/[, ]/)).map((item) => {
    if (!/^\d+$/.test(item))
      throw new InputError(`Its ${name} must list whole numbers, and ${quoted(item)} is not one.`);
    return Number(item);
  });
}

export function readBias(text: string): number {
  const bias = /^(inf|infinity|yule|∞)$/i.test(text) ? Infinity : Number(text);
  if (!(bias > 0)) throw new InputError(`Its bias must be a number above 0, not ${quoted(text)}.`);
  return bias;
}

/** Names are joined by bars. A bar or a backslash within one has a backslash before it. */
function namesText(names: Names): string {
  return unpackNames(names)
    .map((name) => name.replace(/[\\|]/g, '\\$&'))
    .join('|');
}

function given(tree: RankedTree, params: URLSearchParams): Source {
  const text = params.get('names');
  const dated = params.has('times') && { times: readTimes(params.get('times')!, tree) };
  if (text === null) return { kind: 'given', tree, ...dated };
  const names = [''];
  for (const [piece] of text.matchAll(/\\[^]|[^]/g)) {
    if (piece === '|') names.push('');
    else names[names.length - 1] += piece.at(-1);
  }
  if (names.length !== leafCount(tree))
    throw new InputError(`It has ${counted(names.length, 'name')} for ${leaves(leafCount(tree))}.`);
  return { kind: 'given', tree, names: packNames(names), ...dated };
}

function readSource(params: URLSearchParams, spareSeed: number): TreeSpec | undefined {
  const [perm, partition] = [params.get('perm'), params.get('partition')];
  if (perm !== null) return { model: 'strong', source: given(fromPermutation(numbersOf(perm, 'perm')), params) };
  if (partition !== null) {
    const blocks = partition === '' ? [] : partition.split('|').map((block) => numbersOf(block, 'partition'));
    return { model: 'weak', source: given(fromPartition(blocks), params) };
  }
  if (!['model', 'n', 'seed', 'bias', 'rank', 'labelled'].some((name) => params.has(name))) return undefined;
  const model = oneOfParam(params, 'model', MODELS) ?? 'strong';
  const n = wholeParam(params, 'n', 1) ?? FIRST_SIZE;
  const rank = bigParam(params, 'rank');
  if (rank !== undefined) return { model, source: { kind: 'rank', model, n, rank } };
  const labelled = oneOfParam(params, 'labelled', ['0', '1']) === '1';
  const bias = readBias(params.get('bias') ?? '1');
  if (labelled && bias !== 1)
    throw new InputError('Labelled histories are sampled uniformly, so it cannot also have a bias.');
  return {
    model,
    source: {
      kind: 'seed',
      model,
      n,
      seed: wholeParam(params, 'seed') ?? spareSeed,
      bias,
      ...(labelled && { labelled }),
    },
  };
}

/** The tree that a link names, if it names one. `spareSeed` serves a link that gives a size but no seed. */
export function readSpec(params: URLSearchParams, spareSeed: number): TreeSpec | undefined {
  const spec = readSource(params, spareSeed);
  if (!spec) return undefined;
  checkSource(spec.source);
  return { source: spec.source, model: oneOfParam(params, 'as', MODELS) ?? spec.model };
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

/** A tree opens without any of these that is damaged. */
const ADDITIONS = ['as', 'names', 'times'];

export function readExplore(params: URLSearchParams, spareSeed: number): Lenient<Visit> {
  const options = readOptions(params);
  const sight = readSight(params);
  let sound = [...params].filter(([name]) => !ADDITIONS.includes(name));
  const specOf = (tried: typeof sound): Partial<Visit> => {
    const spec = readSpec(new URLSearchParams(tried), spareSeed);
    sound = tried;
    return spec ? { spec, named: true } : {};
  };
  const { value, refusal } = readLeniently<Visit>(
    { named: params.has('kept'), options: options.value, sight: sight.value },
    [
      () => specOf(sound),
      ...ADDITIONS.map((name) => () => (params.has(name) ? specOf([...sound, [name, params.get(name)!]]) : {})),
      ({ named }) => (named ? { at: wholeParam(params, 'at', 1) } : {}),
      () => (oneOfParam(params, 'answer', ['0', '1']) === '1' && options.value.ask ? { held: true } : {}),
    ],
  );
  return { value, refusal: refusal ?? options.refusal ?? sight.refusal };
}

export function specParams({ source, model }: TreeSpec): LinkParams {
  if (source.kind !== 'given') {
    const own =
      source.kind === 'rank'
        ? { rank: source.rank }
        : {
            seed: source.seed,
            bias: source.bias === 1 ? undefined : source.bias,
            labelled: source.labelled ? 1 : undefined,
          };
    return { model: source.model, n: source.n, ...own, as: model === source.model ? undefined : model };
  }
  const names = source.names && namesText(source.names);
  const times = source.times && writeTimes(source.times);
  if (model === 'strong') return { perm: toPermutation(source.tree).join(','), names, times };
  return {
    partition: toPartition(source.tree)
      .map((block) => block.join(','))
      .join('|'),
    names,
    times,
  };
}

/** `at` is how many leaves have appeared. Without it, the link opens on the finished tree. */
export function exploreLink(spec: TreeSpec, at?: number, options: Partial<Options> = {}): string {
  return writeLink('explore', { ...specParams(spec), at, ...writeOptions(options) });
}

export function treeLink(model: Model, tree: RankedTree, options?: Partial<Options>): string {
  return exploreLink({ model, source: { kind: 'given', tree } }, undefined, options);
}

export function rankLink(model: Model, n: number, rank: bigint, options?: Partial<Options>): string {
  return exploreLink({ model, source: { kind: 'rank', model, n, rank } }, undefined, options);
}
