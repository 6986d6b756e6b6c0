import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { cladeAround, type Sight } from '../../../core/indexed/sight.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { biasOf, seedOf } from '../../../core/models/source.ts';
import type { StandaloneLook } from '../../../drawing/standalone.ts';
import type { ExploreOptions } from '../../../formats/links/options.ts';
import { switchesOf, type CurrentTree } from '../../../store/explore.ts';

/** What is exported: Explore's tree at one step, drawn as Explore draws it. */
export interface Subject {
  indexed: IndexedTree;
  /** How many leaves have appeared. */
  leaves: number;
  bias?: number;
  look: StandaloneLook;
  /** A file's name, before its extension. */
  stem: string;
}

export function subjectOf(
  { indexed, source }: CurrentTree,
  options: ExploreOptions,
  sight: Sight,
  at: number = Infinity,
): Subject {
  const { model, measures } = indexed;
  const { byNode, direction, dateOrigin, ...switches } = switchesOf(indexed, options);
  const numbers = Object.fromEntries(Object.entries(switches).map(([name, on]) => [name, Number(on)]));
  const seen = { window: sight.window, clade: cladeAround(indexed, sight.clade) };
  const timeline = timelineOf(indexed, byNode);
  const step = timeline.stepAt(at);
  const leaves = timeline.leavesAt(step);
  const seed = seedOf(source, model);
  const growing = step < timeline.steps;
  return {
    indexed,
    leaves,
    bias: biasOf(source, model),
    look: {
      ...numbers,
      ...seen,
      step,
      byNode,
      dateOrigin,
      lens: options.lens,
      directions: { [direction]: 1 },
      lightStep: growing,
    },
    stem: `${model}-tree-${measures.leaves}${seed === undefined ? '' : `-seed-${seed}`}${growing ? `-at-${leaves}` : ''}`,
  };
}
