import { permutationOf } from '../core/indexed/indexedTree.ts';
import { anotherHistory, count, type Model } from '../core/models/model.ts';
import type { Report } from '../core/report.ts';
import type { RankedTree } from '../core/tree/tree.ts';
import { groupTrees } from '../statistics/shared/groups.ts';
import { compare, simulate } from '../statistics/shared/simulate.ts';
import { survey, treesWith } from '../statistics/shared/survey.ts';
import { placeTree } from '../statistics/shared/typical.ts';
import { writeAllTrees, writeBatch, writeTree } from './exportText.ts';
import { law } from './laws.ts';
import { closeFile, open, spreadOf } from './open.ts';
import { build, callsOf, historiesOf, rankOf } from './treeJobs.ts';

/** Everything the worker can do. A job takes one argument, and may report its progress. */
export const JOBS = {
  build: (request: Parameters<typeof build>[0], report: Report) => {
    closeFile();
    return build(request, report);
  },
  permutation: (tree: RankedTree) => permutationOf(tree),
  open,
  rank: rankOf,
  calls: callsOf,
  histories: historiesOf,
  anotherHistory: ({ model, tree, seed }: { model: Model; tree: RankedTree; seed: number }) =>
    anotherHistory(model, tree, seed),
  count: ({ model, n }: { model: Model; n: number }): string => String(count(model, n)),
  groupTrees,
  law,
  simulate,
  compare,
  survey,
  treesWith,
  placeTree,
  spread: spreadOf,
  writeTree,
  writeBatch,
  writeAllTrees,
} satisfies Record<string, (request: never, report: Report) => unknown>;

export type JobName = keyof typeof JOBS;
export type JobRequest<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
