import type { Layout } from '../layout/layout.ts';
import type { Target } from '../marks.ts';
import type { Moment } from '../moment.ts';
import type { Areas } from '../projection/areas.ts';
import type { Projection } from '../projection/projection.ts';

/** What every piece of one scene draws from. */
export interface SceneContext extends Moment {
  areas: Areas;
  layout: Layout;
  projection: Projection;
  /** The pieces add to this as they draw. */
  targets: Target[];
  levelY(level: number): number;
}
