import type { ReactNode } from 'react';
import { Segmented } from './Segmented.tsx';

const CHOICES = [
  [false, 'By time'],
  [true, 'Shape only'],
] as const;

export function ShapeSwitch({ shape, onChange }: { shape: boolean; onChange(shape: boolean): void }): ReactNode {
  return <Segmented label="Drawing" value={shape} choices={CHOICES} onChange={onChange} />;
}
