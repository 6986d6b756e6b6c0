import { InputError } from '../../core/inputError.ts';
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

export function refuseOtherBytes(bytes: Uint8Array): void {
  refuse(BINARY, String.fromCharCode(...bytes.subarray(0, 16)));
}

/** Refuses text of another kind. Sequences above a tree are blanked instead, so that its lines keep their numbers. */
export function withoutOtherText(text: string, notes: string[]): string {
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
