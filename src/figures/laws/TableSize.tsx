import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { FIRST_SIZE } from '../../statistics/shared/survey.ts';
import { Select } from '../../ui/widgets/Select.tsx';
import type { PictureProps } from '../figure.ts';

const USUAL_SIZE = 6;

/** The link's size, if its trees can all be gone through, and otherwise one whose numbers are easy to read. */
export function tableSizeOf({ model, n }: Inquiry): number {
  return n >= FIRST_SIZE && n <= MAX_ENUMERATED[model] ? n : USUAL_SIZE;
}

export function TableSize({ state, change }: PictureProps<Inquiry>): ReactNode {
  return (
    <Select
      aria-label="Size of the trees"
      style={{ width: 'fit-content' }}
      value={tableSizeOf(state)}
      values={range(FIRST_SIZE, MAX_ENUMERATED[state.model] + 1)}
      nameOf={(n) => `${n} leaves`}
      onChange={(n) => change({ n, trees: 0, compare: 0 })}
    />
  );
}
