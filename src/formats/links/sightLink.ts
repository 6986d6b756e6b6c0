// `clade=3,9` shows the clade of leaves 3 to 9 alone. `zoom=0.2,0.5` is the stretch of leaves in sight, in fractions of
// the whole, and two more numbers give the stretch of time.
import type { Clade } from '../../core/indexed/relatives.ts';
import type { Sight, Span, Viewport } from '../../core/indexed/sight.ts';
import type { Lenient } from './lenient.ts';
import { badParam, type LinkParams } from './link.ts';
import { readParams, writeParams, type ParamTable } from './paramTable.ts';

function readClade(text: string, name: string): Clade {
  const [, first, last] = (/^(\d+),(\d+)$/.exec(text) ?? []).map(Number);
  if (first >= 1 && first < last) return { firstLeaf: first - 1, lastLeaf: last - 1 };
  throw badParam(name, 'be a first and a last leaf, such as 3,9', text);
}

function readViewport(text: string, name: string): Viewport {
  const numbers = text.split(',').map((word) => (word === '' ? NaN : Number(word)));
  const spanOf = ([from = 0, to = 1]: number[], least: number): Span => {
    if ([2, 4].includes(numbers.length) && from >= 0 && to - from >= least && to <= 1)
      return { start: from, size: to - from };
    throw badParam(name, 'be one or two stretches from 0 to 1, such as 0.2,0.5', text);
  };
  return { position: spanOf(numbers, 1e-7), time: spanOf(numbers.slice(2), 1e-4) };
}

/** Only as many digits as the span needs. */
function spanText({ start, size }: Span): string {
  const digits = Math.ceil(-Math.log10(size)) + 3;
  return [start, start + size].map((end) => Number(end.toFixed(digits))).join(',');
}

const SIGHT: ParamTable<Sight> = {
  clade: { read: readClade, write: ({ firstLeaf, lastLeaf }) => `${firstLeaf + 1},${lastLeaf + 1}` },
  viewport: {
    name: 'zoom',
    read: readViewport,
    write: ({ position, time }) => (time.size < 1 ? [position, time] : [position]).map(spanText).join(','),
  },
};

export const readSight = (params: URLSearchParams): Lenient<Sight> => readParams(SIGHT, params);
export const writeSight = (sight: Sight): LinkParams => writeParams(SIGHT, sight);
