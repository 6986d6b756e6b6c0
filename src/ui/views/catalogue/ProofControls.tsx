import { range } from 'd3-array';
import type { ReactNode } from 'react';
import type { Model } from '../../../core/models/model.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { checkWithin, type Sizes } from '../../../formats/links/proofLinks.ts';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';
import { SizeSlider } from '../../widgets/SizeSlider.tsx';
import './proofs.css';

interface Props {
  model: Model;
  n: number;
  sizes: Sizes;
  onChange(choice: { model: Model; n: number }, entry: HistoryEntry): void;
}

export function ProofControls({ model, n, sizes, onChange }: Props): ReactNode {
  return (
    <div className="catalogue-controls">
      <ModelSwitch model={model} onChange={(model) => onChange({ model, n }, 'push')} />
      <SizeSlider
        n={n}
        notches={range(sizes.least, sizes.most + 1)}
        onSlide={(n, entry) => onChange({ model, n }, entry)}
        onType={(n) => {
          checkWithin(n, sizes);
          onChange({ model, n }, 'push');
        }}
      />
    </div>
  );
}
