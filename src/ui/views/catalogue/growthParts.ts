import type { ReactNode } from 'react';
import type { Picture } from '../../../drawing/marks.ts';
import type { GrowthState } from '../../../formats/links/proofLinks.ts';

export interface GrowthProps {
  state: GrowthState;
  /** How far a sample has got on its way down. */
  steps: number;
  onChange(changes: Partial<GrowthState>): void;
}

/** What differs between the models in the tree of all trees. */
export interface GrowthParts {
  formulaOf(n: number): string;
  lead: string;
  /** `hidden` keeps what lies ahead out of sight, for a clicker. */
  Picture(props: GrowthProps & { height: number; hidden: boolean }): ReactNode;
  /** The picture for a file. */
  print(state: GrowthState, room: number): Picture[];
  Working(props: GrowthProps): ReactNode;
  sampleLabel: string;
  biased: boolean;
  stepsOf(state: GrowthState): number;
}
