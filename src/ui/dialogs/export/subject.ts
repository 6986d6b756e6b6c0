import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { seedOf } from '../../../core/models/source.ts';
import type { StandaloneLook } from '../../../drawing/standalone.ts';
import type { ExploreOptions } from '../../../formats/links/options.ts';
import { isLogarithmic, type CurrentTree } from '../../../store/explore.ts';

/** What is exported: Explore's tree at one step, drawn as Explore draws it. */
export interface Subject {
  indexed: IndexedTree;
  /** How many leaves have appeared. */
  leaves: number;
  look: StandaloneLook;
  /** A file's name, before its extension. */
  stem: string;
}

export function subjectOf({ indexed, source }: CurrentTree, options: ExploreOptions, at: number = Infinity): Subject {
  const { model, measures } = indexed;
  const { byNode, shape, future } = options;
  const timeline = timelineOf(indexed, byNode);
  const step = timeline.stepAt(at);
  const leaves = timeline.leavesAt(step);
  const seed = seedOf(source, model);
  const growing = step < timeline.steps;
  const log = Number(isLogarithmic(indexed, options));
  return {
    indexed,
    leaves,
    look: { step, byNode, log, shape: Number(shape), future: Number(future), lightStep: growing },
    stem: `${model}-tree-${measures.leaves}${seed === undefined ? '' : `-seed-${seed}`}${growing ? `-at-${leaves}` : ''}`,
  };
}
