// Chooses a reader by the content. A new format is a finder like trees/nexus.ts or a converter like trees/sage.ts, and
// is named in refusals.ts and the Open dialog. otherKinds.ts refuses XML and JSON before any reader sees them.
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { unpackNames } from '../../core/tree/names.ts';
import { quoted } from '../../text/words.ts';
import { newickOfClustering } from './clusterings/clustering.ts';
import { decode } from './decode.ts';
import { checkFileSize, DEFAULT_TOLERANCE, isGzip, MAX_FILE_BYTES } from './file.ts';
import { gunzip } from './gzip.ts';
import { isNotation } from './isNotation.ts';
import { readNamedTable, readNotation } from './notation/notation.ts';
import { refuseOtherBytes, withoutOtherText } from './otherKinds.ts';
import type { FullReading, Reading } from './reading.ts';
import { findInNexus, isNexus } from './trees/nexus.ts';
import { findInPlainText } from './trees/plainText.ts';
import { quoteFinder } from './trees/quotedNames.ts';
import { readTree } from './trees/readTree.ts';
import { newickOfSage } from './trees/sage.ts';
import type { FoundTrees } from './trees/span.ts';

export interface TreeFile {
  count: number;
  /** Reads the tree at `index`, from 0. A broken tree is refused here, and leaves the others readable. */
  read(index: number, tolerance?: number): FullReading;
}

function textOf(input: string | Uint8Array, notes: string[]): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new InputError('The input must be a string or a Uint8Array.');
  checkFileSize(input.length);
  if (typeof input !== 'string' && isGzip(input)) input = gunzip(input, MAX_FILE_BYTES);
  if (typeof input !== 'string') refuseOtherBytes(input);
  const text = typeof input === 'string' ? input.replace(/^\ufeff/, '') : decode(input);
  if (text.trim() === '') throw new InputError(`The ${typeof input === 'string' ? 'text' : 'file'} is empty.`);
  // Text copied from Markdown may come with its fences.
  return withoutOtherText(/^ *```/m.test(text.slice(0, 200)) ? text.replace(/^ *```\w* *$/gm, '') : text, notes);
}

/** Converts a Sage tree or a clustering to Newick, and returns any other text unchanged. */
function converted(text: string, notes: string[], notationNotes: string[]): string {
  const newick = newickOfSage(text);
  if (newick) notes.push('This was read as one of Sage’s ordered trees.');
  return newick ?? newickOfClustering(text, notes, notationNotes) ?? text;
}

/** Drops a last tree that is cut off, as it is when the program that writes the file is still running. */
function withoutCutOff(text: string, { spans, notes }: FoundTrees): FoundTrees {
  if (spans.length < 2 || !spans[spans.length - 1].cutOff || text[spans[spans.length - 2].end] !== ';')
    return { spans, notes };
  return { spans: spans.slice(0, -1), notes: [...notes, 'The last tree is cut off, so it was left out.'] };
}

/**
 * Finds the trees of a text or a file without reading them, so that the first of thousands comes quickly. With
 * `oneBlock`, a lone increasing list is the one block of a partition rather than a permutation.
 */
export function openTrees(input: string | Uint8Array, { oneBlock = false }: { oneBlock?: boolean } = {}): TreeFile {
  const fileNotes: string[] = [];
  const notationNotes: string[] = [];
  const written = textOf(input, fileNotes);
  const nexus = isNexus(written);
  const table = nexus ? undefined : readNamedTable(written);
  const text = table ? '' : nexus ? written : converted(written, fileNotes, notationNotes);
  const { spans, notes } = withoutCutOff(text, nexus ? findInNexus(text) : findInPlainText(text));
  const notation = table ?? (!nexus && isNotation(text, spans[0]) ? readNotation(text, oneBlock) : undefined);
  const quotedIn = quoteFinder(text, spans);
  const count = notation ? 1 : spans.length;
  return {
    count,
    read(index, tolerance = DEFAULT_TOLERANCE) {
      if (!Number.isInteger(index) || index < 0 || index >= count)
        throw new InputError(`There is no tree ${index + 1}, as the file holds ${grouped(count)}.`);
      if (!(tolerance >= 0 && tolerance <= 1))
        throw new InputError(`The tolerance must be from 0 to 1, not ${String(tolerance)}.`);
      if (notation) return { ...notation, notes: [...notation.notes, ...notationNotes] };
      try {
        const reading = readTree(text, spans[index], tolerance, quotedIn);
        return { ...reading, notes: [...fileNotes, ...notes, ...reading.notes] };
      } catch (error) {
        if (!(error instanceof InputError) || count === 1) throw error;
        const { title } = spans[index];
        const tree = `Tree ${grouped(index + 1)} of ${grouped(count)}${title ? `, ${quoted(title)},` : ''}`;
        throw new InputError(`${tree} cannot be read. ${error.message}`);
      }
    },
  };
}

/** Reads a permutation, an ordered partition, a clustering, or every tree of a Newick, NHX or NEXUS file. */
export function read(input: string | Uint8Array): Reading[] {
  const file = openTrees(input);
  return Array.from({ length: file.count }, (_, index) => {
    const { tree, names, notes, times } = file.read(index);
    return { tree, ...(names && { names: unpackNames(names) }), notes, ...(times && { times }) };
  });
}
