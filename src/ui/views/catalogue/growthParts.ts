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
  formulaOf(n: number): string;
  lead: string;
  /** `hidden` keeps what lies ahead out of sight, for a clicker. */
  Picture(props: GrowthProps & { height: number; hidden: boolean }): ReactNode;
  Working(props: GrowthProps): ReactNode;
  sampleLabel: string;
  biased: boolean;
  stepsOf(state: GrowthState): number;
}
