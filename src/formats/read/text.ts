// The text that the readers see. It is unpacked and decoded here, and files of other kinds are refused by name.
import { Inflate } from 'pako';
import { InputError } from '../../core/inputError.ts';
import { decode } from './decode.ts';
import { checkFileSize, isGzip, MAX_FILE_BYTES } from './file.ts';
import { ACCEPTED } from './refusals.ts';

type Kind = [start: RegExp, name: string, advice?: string];

const CELLS = 'Copy the cells or the text out of it, or save it as text.';
const BUILD = 'It holds sequences, from which a tree has yet to be built.';
const CONVERT = 'If it holds a tree, export that as Newick.';

/** Binary formats, recognised by their first bytes taken as characters. */
const BINARY: Kind[] = [
  [/^%PDF/, 'a PDF'],
  [/^PK\p{Cc}{2}/u, 'a spreadsheet, a document or a zip archive', CELLS],
  [/^\xd0\xcf.\xe0/, 'an Excel or Word file', CELLS],
  [/^(\p{Cc}\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\(\xb5\/\xfd|Rar!\p{Cc})/u, 'a compressed file', 'Unpack it first.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(hei|avi))/s, 'an image'],
];

const TEXT: Kind[] = [
  [/^.{0,999}\0/s, 'a file that is not text'],
  [/^%(PDF|!PS)/, 'a PDF or PostScript file'],
  [/^\{\\rtf/, 'rich text', 'Save it as plain text.'],
  [/^>[^>\r\n][^\r\n]*[\r\n]+[a-z*?-]+\s*($|[\r\n])/i, 'a FASTA file', BUILD],
  [/^@.*[\r\n]+[a-z]+[\r\n]+\+/i, 'a FASTQ file', BUILD],
  [/^(CLUSTAL|# STOCKHOLM|#mega\b|LOCUS {2}|##fileformat=VCF)/i, 'a sequence file', BUILD],
  [/^\d+[ \t]+\d+\s+[a-z_]\S*[ \t]+[acgtun?-]{10}/i, 'a PHYLIP alignment', BUILD],
  [/^(<\?xml[^]*)?<svg/i, 'an SVG image'],
  [/^(<\?xml[^]*)?<phyloxml/i, 'PhyloXML', CONVERT],
  [/^<(!doctype html|html)/i, 'a web page', 'Download the raw file instead of the page that shows it.'],
  [/^<(\?xml|!--|[a-z][\w:]*[\s>])/i, 'XML', CONVERT],
  [/^(\[\s*)?\{\s*"[^"]*"\s*:/, 'JSON', CONVERT],
];

/** BEAST, MrBayes and RevBayes log a row of numbers for each sample, below comments that may be long. */
const CHAIN_LOG =
  /^"?(state|sample|gen|iteration)"?[\t,](?=.*(posterior|likelihood|lnl|joint|prior)).*[\r\n]+\d+[\t,][^(\r\n]*$/im;
const TREE_LINE = /^[ \t]*(\[&[RU]\] *)?\(/m;

const HEAD = 1000;

function refuse(kinds: Kind[], head: string): void {
  const [, name, advice] = kinds.find(([start]) => start.test(head)) ?? [];
  if (name) throw new InputError([`This looks like ${name}.`, advice, ACCEPTED].filter(Boolean).join(' '));
}

/** Refuses text of another kind. Sequences above a tree are blanked instead, so that its lines keep their numbers. */
function withoutOtherText(text: string, notes: string[]): string {
  const head = text.slice(0, HEAD).trimStart();
  const tree = TEXT.some(([start, , advice]) => advice === BUILD && start.test(head)) ? text.search(TREE_LINE) : -1;
  if (tree >= 0) {
    notes.push('The sequences above the tree were skipped.');
    return text.slice(0, tree).replace(/.+/g, '') + text.slice(tree);
  }
  refuse(TEXT, head);
  if (CHAIN_LOG.test(text.slice(0, 1000 * HEAD)))
    throw new InputError(
      'This looks like a chain’s log of parameters, which holds no trees. Open its .trees or .t file.',
    );
  return text;
}

/** Unpacks a gzip file, and stops once it passes `limit` bytes. Unlike fflate, pako verifies the checksums. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const stream = new Inflate();
  let size = 0;
  stream.onData = (chunk) => {
    if ((size += chunk.length) > limit)
      throw new InputError(`The limit for a file is ${limit / 1e6} MB, and this one has more once it is unpacked.`);
    stream.chunks.push(chunk);
  };
  if (stream.push(bytes, true)) return stream.result;
  throw new InputError('This gzip file is damaged or cut off, and cannot be unpacked. Download or compress it again.');
}

export function textOf(input: string | Uint8Array, notes: string[]): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new InputError('The input must be a string or a Uint8Array.');
  checkFileSize(input.length);
  if (typeof input !== 'string' && isGzip(input)) input = gunzip(input, MAX_FILE_BYTES);
  if (typeof input !== 'string') refuse(BINARY, String.fromCharCode(...input.subarray(0, 16)));
  const text = typeof input === 'string' ? input.replace(/^\ufeff/, '') : decode(input);
  if (text.trim() === '') throw new InputError(`The ${typeof input === 'string' ? 'text' : 'file'} is empty.`);
  // Text copied from Markdown may come with its fences.
  return withoutOtherText(/^ *```/m.test(text.slice(0, 200)) ? text.replace(/^ *```\w* *$/gm, '') : text, notes);
}
