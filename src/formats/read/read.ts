// Chooses a reader by the content. A new format is a finder like trees/nexus.ts or a converter like trees/sage.ts, and
// is named in refusals.ts and the Open dialog. text.ts refuses XML and JSON before any reader sees them.
import { attempt, InputError } from '../../core/inputError.ts';
import { unpackNames } from '../../core/tree/names.ts';
import { grouped, quoted } from '../../core/words.ts';
import { newickOfClustering } from './clusterings/clustering.ts';
import { DEFAULT_TOLERANCE } from './file.ts';
import { readNamedTable } from './notation/namedTable.ts';
import { isNotation, readNotation } from './notation/notation.ts';
import type { FullReading, Reading } from './reading.ts';
import { textOf } from './text.ts';
import { findInNexus } from './trees/nexus.ts';
import { findInPlainText } from './trees/plainText.ts';
import { readTree, type FoundTrees } from './trees/readTree.ts';
import { newickOfSage } from './trees/sage.ts';

export interface TreeFile {
  count: number;
  /** Reads the tree at `index`, from 0. A broken tree is refused here, and leaves the others readable. */
  read(index: number, tolerance?: number): FullReading;
}

function fileOf(count: number, read: (index: number, tolerance: number) => FullReading): TreeFile {
  return {
    count,
    read(index, tolerance = DEFAULT_TOLERANCE) {
      if (!Number.isInteger(index) || index < 0 || index >= count)
        throw new InputError(`There is no tree ${index + 1}, as the file holds ${grouped(count)}.`);
      if (!(tolerance >= 0 && tolerance <= 1))
        throw new InputError(`The tolerance must be from 0 to 1, not ${String(tolerance)}.`);
      return read(index, tolerance);
    },
  };
}

function fileOfTrees(found: FoundTrees, notes: string[]): TreeFile {
  const { text, spans } = found;
  // The last tree is cut off when the program that writes the file is still running.
  if (spans.length > 1 && spans.at(-1)!.cutOff && text[spans.at(-2)!.end] === ';') {
    spans.pop();
    notes.push('The last tree is cut off, so it was left out.');
  }
  return fileOf(spans.length, (index, tolerance) => {
    const { value: reading, refusal } = attempt(() => readTree(found, spans[index], tolerance));
    if (reading) return { ...reading, notes: [...notes, ...reading.notes] };
    const { title } = spans[index];
    const tree = `Tree ${grouped(index + 1)} of ${grouped(spans.length)}${title ? `, ${quoted(title)},` : ''}`;
    throw new InputError(spans.length > 1 ? `${tree} cannot be read. ${refusal}` : refusal);
  });
}

/**
 * Finds the trees of a text or a file without reading them, so that the first of thousands comes quickly. With
 * `oneBlock`, a lone increasing list is the one block of a partition rather than a permutation.
 */
export function openTrees(input: string | Uint8Array, { oneBlock = false }: { oneBlock?: boolean } = {}): TreeFile {
  const notes: string[] = [];
  const written = textOf(input, notes);
  const inNexus = findInNexus(written);
  if (inNexus) return fileOfTrees({ text: written, spans: inNexus }, notes);
  const table = readNamedTable(written);
  if (table) return fileOf(1, () => table);
  const notationNotes: string[] = [];
  const text = newickOfSage(written, notes) ?? newickOfClustering(written, notes, notationNotes) ?? written;
  const spans = findInPlainText(text, notes);
  if (!isNotation(text, spans[0])) return fileOfTrees({ text, spans }, notes);
  const notation = readNotation(text, oneBlock);
  return fileOf(1, () => ({ ...notation, notes: [...notation.notes, ...notationNotes] }));
}

/** Reads a permutation, an ordered partition, a clustering, or every tree of a Newick, NHX or NEXUS file. */
export function read(input: string | Uint8Array): Reading[] {
  const file = openTrees(input);
  return Array.from({ length: file.count }, (_, index) => {
    const { tree, names, notes, times } = file.read(index);
    return { tree, ...(names && { names: unpackNames(names) }), notes, ...(times && { times }) };
  });
}
