// Works out what nested lists of numbers stand for.
import { InputError } from '../../../core/inputError.ts';
import { grouped } from '../../../core/words.ts';
import type { CallKind } from './calls.ts';
import { cutAt, listsIn, numbersIn, type List } from './lists.ts';

export interface Form {
  kind: 'oneLine' | 'cycles' | 'partition';
  /** The cycles, the blocks, or the one line. */
  parts: number[][];
  note?: string;
  /** SymPy counts from 0 even where no cycle shows it. */
  fromZero?: boolean;
}

const BETWEEN_BLOCKS = ['|', '<', '>'];

/** The lower row of two-line notation, whose upper row counts up. No value of a single line could come twice. */
function lowerRow(top: number[], bottom: number[]): number[] | undefined {
  const counts = top[0] <= 1 && top.every((value, i) => value === top[0] + i);
  return counts && top.length > 1 && bottom.length === top.length && bottom.includes(top[0]) ? bottom : undefined;
}

function twoLine(rows: number[][]): number[] | undefined {
  const column = (i: number): number[] => rows.map((row) => row[i]);
  const across = rows.length === 2 ? lowerRow(rows[0], rows[1]) : undefined;
  return across ?? (rows.every((row) => row.length === 2) ? lowerRow(column(0), column(1)) : undefined);
}

function formOfRows(list: List, oneBlock: boolean): Form {
  const rowsAt = (separator: string): number[][] => cutAt(list, separator).filter((row) => row.length > 0);
  const lines = rowsAt('\n');
  const rows = lines.length > 1 ? lines : rowsAt(';');
  const values = numbersIn(list);
  if (rows.length > 1 && rows.length < values.length) {
    const lower = twoLine(rows);
    if (lower) return { kind: 'oneLine', parts: [lower], note: 'This was read as two-line notation.' };
    if (lines.length === 1) return { kind: 'partition', parts: rows, note: 'Each “;” was read as the end of a block.' };
    if (oneBlock) return { kind: 'partition', parts: rows, note: 'Each line was read as a block.' };
    const note = 'The lines were read as one list. For blocks, put “|” between them.';
    return { kind: 'oneLine', parts: [values], note };
  }
  const block = oneBlock && values.every((value, i) => i === 0 || values[i - 1] < value);
  return { kind: block ? 'partition' : 'oneLine', parts: [values] };
}

function formOfNumbers(list: List, oneBlock: boolean): Form {
  const [mark, other] = [...BETWEEN_BLOCKS, ';'].filter((separator) => list.items.includes(separator));
  if (other) throw new InputError(`Both “${mark}” and “${other}” separate the blocks. Use one of them.`);
  if (BETWEEN_BLOCKS.includes(mark) || list.items.includes('=')) {
    const note = mark === '>' ? 'The blocks were taken from left to right.' : undefined;
    return { kind: 'partition', parts: cutAt(list, mark), note };
  }
  // The partition of a single leaf has no blocks.
  if (list.bracket === '[' && list.items.length === 0) return { kind: 'partition', parts: [] };
  return formOfRows(list, oneBlock);
}

/** The list's only item, if that is a list of lists. */
function inner(list: List): List | undefined {
  const items = list.items.filter((item) => item !== '\n');
  const [only] = items;
  return items.length === 1 && typeof only === 'object' && listsIn(only).length > 0 ? only : undefined;
}

function partOf(list: List): number[] {
  if (listsIn(list).length > 0) throw new InputError('A block or a cycle holds numbers, not further brackets.');
  const mark = BETWEEN_BLOCKS.find((separator) => list.items.includes(separator));
  if (mark) throw new InputError(`A “${mark}” stands inside a block or a cycle.`);
  return numbersIn(list);
}

export function formOf(whole: List, call: CallKind | undefined, oneBlock: boolean): Form {
  const argument = call === 'gapCycles' ? undefined : call && inner(whole);
  const wrapper = inner(argument ?? whole);
  const list = wrapper ?? argument ?? whole;
  const lists = listsIn(list);
  if (lists.length === 0) return formOfNumbers(list, oneBlock);
  const [loose] = numbersIn(list);
  if (loose !== undefined) throw new InputError(`The element ${grouped(loose)} is in no block. Is a bracket missing?`);

  const round = lists.every(({ bracket }) => bracket === '(');
  const single = lists.length === 1 && !wrapper;
  if (call === 'gapCycles' && round && !wrapper) return { kind: 'cycles', parts: lists.map(partOf) };
  if (call === 'cycles' || (call === 'permutation' && (round || !single))) {
    // SymPy writes `Permutation(1, 2)` and `Permutation([[1, 2]])`. Sage and Mathematica bracket theirs otherwise.
    const fromZero = argument ? lists[0].bracket === '[' : round;
    return { kind: 'cycles', parts: lists.map(partOf), fromZero };
  }
  if (single) {
    const form = formOfNumbers(lists[0], oneBlock && (call ?? 'list') === 'list');
    if (call !== 'partition' || form.kind === 'partition') return form;
    throw new InputError('An ordered partition is a list of blocks, each in its own brackets.');
  }
  const parts = lists.map(partOf);
  if (!round || call === 'partition') return { kind: 'partition', parts };
  if (!wrapper && !BETWEEN_BLOCKS.some((mark) => list.items.includes(mark))) return { kind: 'cycles', parts };
  const note =
    'These lists were read as the blocks of a partition. Cycles look like (1 2)(3 4), and Newick ends with “;”.';
  return { kind: 'partition', parts, note };
}
