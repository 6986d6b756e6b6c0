import type { ReactNode } from 'react';
import type { Model } from '../../core/models/model.ts';
import { Segmented } from './Segmented.tsx';

export const MODEL_CHOICES = [
  ['strong', 'Strong'],
  ['weak', 'Weak'],
] as const;

export function ModelSwitch({ model, onChange }: { model: Model; onChange(model: Model): void }): ReactNode {
  return <Segmented label="Model" value={model} choices={MODEL_CHOICES} onChange={onChange} />;
}
