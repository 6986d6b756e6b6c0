import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { MAX_LEAVES } from '../../../../core/limits.ts';
import { explore } from '../../../../store/explore.ts';
import { resample } from '../../../../store/stage/sampling.ts';
import { SizeSlider } from '../../../widgets/SizeSlider.tsx';

/** Every small size has a notch of its own, and the large ones go by round numbers. */
const SIZES = [
  ...range(1, 21),
  25,
  30,
  40,
  50,
  70,
  ...range(2, 7).flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power)),
  MAX_LEAVES,
];

export function SizeControl({ n }: { n: number }): ReactNode {
  return (
    <SizeSlider
      n={n}
      notches={SIZES}
      onSlide={(size) => resample(explore, { n: size }, { gesture: 'size' })}
      onType={(size) => resample(explore, { n: size })}
    />
  );
}
