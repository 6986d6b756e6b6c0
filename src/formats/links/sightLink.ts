// `clade=3,9` shows the clade of leaves 3 to 9 alone. `zoom=0.2,0.5` is the stretch of leaves in sight, in fractions of
// the whole, and two more numbers give the stretch of time.
import type { Clade } from '../../core/indexed/relatives.ts';
import type { Sight, Span, Viewport } from '../../core/indexed/sight.ts';
import { InputError } from '../../core/inputError.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import type { LinkParams } from './link.ts';

function readClade(text: string): Clade {
  const [, first, last] = /^(\d+),(\d+)$/.exec(text) ?? [];
  if (!(Number(first) >= 1 && Number(first) < Number(last)))
    throw new InputError(`Its clade must be a first and a last leaf, such as 3,9, not ${quoted(text)}.`);
  return { firstLeaf: Number(first) - 1, lastLeaf: Number(last) - 1 };
}

function readViewport(text: string): Viewport {
  const numbers = text.split(',').map((word) => (word === '' ? NaN : Number(word)));
  const spanOf = ([from = 0, to = 1]: number[], least: number): Span => {
    if (![2, 4].includes(numbers.length) || !(from >= 0 && to - from >= least && to <= 1))
      throw new InputError(`Its zoom must be one or two stretches from 0 to 1, such as 0.2,0.5, not ${quoted(text)}.`);
    return { start: from, size: to - from };
  };
  return { position: spanOf(numbers, 1e-7), time: spanOf(numbers.slice(2), 1e-4) };
}

export function readSight(params: URLSearchParams): Lenient<Sight> {
  return readLeniently<Sight>({}, [
    () => (params.has('clade') ? { clade: readClade(params.get('clade')!) } : {}),
    () => (params.has('zoom') ? { viewport: readViewport(params.get('zoom')!) } : {}),
  ]);
}

/** Only as many digits as the span needs. */
function spanText({ start, size }: Span): string {
  const digits = Math.ceil(-Math.log10(size)) + 3;
  return [start, start + size].map((end) => Number(end.toFixed(digits))).join(',');
}

export function writeSight({ clade, viewport }: Sight): LinkParams {
  return {
    clade: clade && `${clade.firstLeaf + 1},${clade.lastLeaf + 1}`,
    zoom: viewport && [viewport.position, ...(viewport.time.size < 1 ? [viewport.time] : [])].map(spanText).join(','),
  };
}
