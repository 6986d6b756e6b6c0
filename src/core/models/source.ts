import { checkSize } from '../inputError.ts';
import { checkLabelledSize, sampleLabelled } from '../labelled/histories.ts';
import { checkSeed } from '../numbers/random.ts';
import type { NamedTree } from '../tree/ancestor.ts';
import { packNames, type Names } from '../tree/names.ts';
import type { Times } from '../tree/times.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { checkBias, checkRankedSize, sample, unrank, type Model } from './model.ts';

export interface SeedSource {
  kind: 'seed';
  model: Model;
  n: number;
  seed: number;
  bias: number;
  /** Whether to sample a uniform labelled history, which has no bias. */
  labelled?: boolean;
}

interface RankSource {
  kind: 'rank';
  model: Model;
  n: number;
  rank: bigint;
}

export interface GivenSource {
  kind: 'given';
  tree: RankedTree;
  names?: Names;
  times?: Times;
}

/** What determines a tree: a seed, a rank, or the tree itself. */
export type Source = SeedSource | RankSource | GivenSource;

export function sizeOf(source: Source): number {
  return source.kind === 'given' ? leafCount(source.tree) : source.n;
}

/** The seed that gives the tree in a model. A tree sampled in the other model has none. */
export function seedOf(source: Source, model: Model): number | undefined {
  return source.kind === 'seed' && source.model === model ? source.seed : undefined;
}

/** The bias that the tree was sampled with in a model, if it was. */
export function biasOf(source: Source, model: Model): number | undefined {
  return source.kind === 'seed' && source.model === model && !source.labelled ? source.bias : undefined;
}

/** Refuses a source at once, before any work is started on it. */
export function checkSource(source: Source): void {
  checkSize(sizeOf(source));
  if (source.kind === 'rank') checkRankedSize(source.model, source.n);
  if (source.kind !== 'seed') return;
  checkSeed(source.seed);
  checkBias(source.bias);
  if (source.labelled) checkLabelledSize(source.n);
}

export function treeOf(source: Source): NamedTree {
  if (source.kind === 'given') return source;
  if (source.kind === 'rank') return { tree: unrank(source.model, source.n, source.rank) };
  if (!source.labelled) return { tree: sample(source.model, source.n, source) };
  const { tree, names } = sampleLabelled(source.model, source.n, source);
  return { tree, names: packNames(names) };
}
