import type { ReactNode } from 'react';
import type { GrowthState } from '../../../formats/links/proofLinks.ts';

export interface GrowthProps {
  state: GrowthState;
  /** How far a sample has got on its way down. */
  steps: number;
  onChange(changes: Partial<GrowthState>): void;
}

/** What differs between the models in the tree of all trees. */
export interface GrowthParts {
  Main(props: GrowthProps): ReactNode;
  Working(props: GrowthProps): ReactNode;
  sampleLabel: string;
  biased: boolean;
  stepsOf(state: GrowthState): number;
}
