import { InputError } from '../../core/inputError.ts';
import { checkSize } from '../../core/limits.ts';
import { sample, type Model } from '../../core/models/model.ts';
import { grouped } from '../../core/numbers/digits.ts';
import type { Report } from '../../core/report.ts';
import { measure, PARAMETERS } from '../../core/tree/measure.ts';
import { MAX_SIMULATION_SEED, seedOfTree } from '../../statistics/shared/simulate.ts';
import { counted } from '../../text/words.ts';
import { exploreLink } from '../links/exploreLink.ts';
import { toCsv } from './csv.ts';
import { treeText } from './treeText.ts';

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
