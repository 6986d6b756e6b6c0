import type { ReactNode } from 'react';
import { Segmented } from './Segmented.tsx';

const CHOICES = [
  ['time', 'By time'],
  ['depth', 'By depth'],
  ['shape', 'Shape only'],
] as const;

export type Placing = (typeof CHOICES)[number][0];

interface Props {
  value: Placing;
  /** The one choice that a view does not offer. */
  without?: Placing;
  onChange(placing: Placing): void;
}

export function ShapeSwitch({ without, ...props }: Props): ReactNode {
  return <Segmented label="Drawing" choices={CHOICES.filter(([placing]) => placing !== without)} {...props} />;
}
