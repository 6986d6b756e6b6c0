// Many trees in one file: a batch of random ones, or all those of a size.
import { checkSize, InputError } from '../../core/inputError.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import { count, enumerate, sample, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import { measure, PARAMETERS } from '../../core/tree/tree.ts';
import { counted, grouped } from '../../core/words.ts';
import { statisticsOf, valueOf } from '../../statistics/all.ts';
import { MAX_SIMULATION_SEED, seedOfTree } from '../../statistics/shared/simulate.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { exploreLink } from '../links/exploreLink.ts';
import { toCsv } from './csv.ts';
import { matchingPieces, treeText } from './treeText.ts';

export interface Batch {
  format: 'newick' | 'csv';
  model: Model;
  n: number;
  bias: number;
  seed: number;
  trees: number;
}

const MAX_BATCH_TREES = 100_000;
/** A Newick batch is limited by the size of its file, and a CSV batch by its running time. */
const MAX_BATCH_LEAVES = { newick: 10_000_000, csv: 100_000_000 };

export function mostInBatch({ format, n }: Pick<Batch, 'format' | 'n'>): number {
  return Math.min(MAX_BATCH_TREES, Math.floor(MAX_BATCH_LEAVES[format] / n));
}

export function batchLimit(format: Batch['format']): string {
  return `A ${format === 'csv' ? 'CSV' : 'Newick'} batch holds up to ${grouped(MAX_BATCH_TREES)} trees and ${grouped(MAX_BATCH_LEAVES[format])} leaves in all.`;
}

export function checkBatch(batch: Batch): void {
  const { format, n, seed, trees } = batch;
  checkSize(n);
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SIMULATION_SEED)
    throw new InputError(`A batch’s seed is a whole number from 0 to ${grouped(MAX_SIMULATION_SEED)}.`);
  if (!Number.isInteger(trees) || trees < 1) throw new InputError('A batch needs at least 1 tree.');
  if (trees > mostInBatch(batch)) {
    throw new InputError(
      `${batchLimit(format)} At this size that is ${counted(mostInBatch(batch), 'tree')}, and ${grouped(trees)} is past it.`,
    );
  }
}

/** The file in pieces, a tree on each line. Every line gives the seed with which Explore draws the same tree. */
export function* batchText(batch: Batch, report?: Report): Generator<string> {
  checkBatch(batch);
  const { format, model, n, bias, trees } = batch;
  if (format === 'csv') yield toCsv([['model', 'leaves', 'bias', 'seed', ...PARAMETERS]]);
  for (let index = 0; index < trees; index++) {
    const seed = seedOfTree(batch.seed, index);
    const tree = sample(model, n, { seed, bias });
    if (format === 'csv') {
      const measures = measure(tree);
      yield toCsv([[model, n, bias, seed, ...PARAMETERS.map((parameter) => measures[parameter])]]);
      report?.((index + 1) / trees);
    } else {
      yield `[${exploreLink({ model, source: { kind: 'seed', model, n, seed, bias } })}]`;
      yield* treeText({ format, model, tree, leaves: n, numbered: true }, (share) => report?.((index + share) / trees));
    }
  }
}

export interface AllTrees {
  format: 'csv' | 'sage';
  model: Model;
  n: number;
}

/** Every tree of a size in rank order, a tree on each line: with its statistics as CSV, or alone in a Sage list. */
export function* allTreesText({ format, model, n }: AllTrees, report?: Report): Generator<string> {
  checkSize(n, MAX_ENUMERATED[model], `saving all ${model} trees`);
  const names = statisticsOf(model);
  const total = Number(count(model, n));
  yield format === 'csv'
    ? toCsv([['rank', model === 'strong' ? 'permutation' : 'partition', ...names]])
    : 'trees = [\n';
  let rank = 0;
  for (const tree of enumerate(model, n)) {
    const text = [...matchingPieces(format === 'csv' ? 'plain' : 'sage', model, tree)].join('');
    const view = new TreeView(tree);
    yield format === 'csv' ? toCsv([[rank, text, ...names.map((name) => valueOf(name, view))]]) : `    ${text},\n`;
    if (++rank % 4096 === 0) report?.(rank / total);
  }
  if (format === 'sage') yield ']\n';
}
