// Reduces text to numbers, brackets and separators. Replacements keep its length, so error positions stay right.
import { quoted } from '../../../core/words.ts';
import { blank } from '../cells.ts';
import { errorAt } from '../refusals.ts';
import { callAtStart, type CallKind } from './calls.ts';

export interface PlainNotation {
  text: string;
  call?: CallKind;
  /** The number of values, where the call states it. */
  size?: number;
}

const SYMBOLS: Record<string, string> = {
  '\\\\': '\n',
  '\\cr': '\n',
  '\\{': '{',
  '\\}': '}',
  '\\lbrace': '{',
  '\\rbrace': '}',
  '\\lbrack': '[',
  '\\rbrack': ']',
  '\\langle': '[',
  '\\rangle': ']',
  '\\mid': '|',
  '\\vert': '|',
  '\\|': '|',
  '\\prec': '<',
  '\\lt': '<',
  '\\succ': '>',
  '\\gt': '>',
  '\\sim': '=',
  '\\circ': '*',
  '\\cdot': '*',
  '⟨': '[',
  '⟩': ']',
  '∣': '|',
  '│': '|',
  '/': '|',
  '≺': '<',
  '≻': '>',
  '∼': '=',
  '∘': '*',
  '·': '*',
  '、': ',',
  '−': '-',
  '\r': '\n',
};

/** LaTeX that only spaces or sizes, and the quotes that code and spreadsheets put round text. */
const DECORATION =
  /^(\\([ ,;:!()[\]]|q?quad|left|right|middle|[bB]igg?[lrm]?|hline|displaystyle|enspace|thinspace)|[$~&"'`‘’“”\u200b\ufeff])$/;
const ENVIRONMENT = /\\begin\{(?:array|tabular)\}\{[^{}]*(?:\{\d+\}\{\w\})?\}|\\(?:begin|end)\{[A-Za-z*]+\}/g;
const FONT = /\\(?:math(?:bf|rm|tt|sf|it)|text(?:bf|tt)?|underline|[pb]?matrix)\{([^{}]*)\}/g;
const PROMPT = /^(?:sage:|gap>|>>>|julia>|(?:In|Out) ?\[\d+\] ?(?::=|[:=])|> )/;
const NAME = /^\\?\p{L}[\p{L}\p{N}_^{}\\ ⁻-]{0,30}(?::=|=|<-)/u;
const HEADING = /^[#%\p{L}][^\n]{0,200}\n/u;
/** Numbers, brackets, or a first cell such as NA or #REF! mark a line as data. Each “/” has already become “|”. */
const DATA = /\d[\s,;|]+\d|[[{]|\(\s*\d\d?\b|^(NA|N\|A|NaN|nan|[iI]nf(inity)?|NULL|#[A-Z|0]+[!?]|#N\|A) *[,;\t\n]/;
const EMPTY_ROWS = /^[\s,;]*\n/;
const SEPARATOR_LINE = /^sep=(.) *\n/i;
const JULIA_TYPE = /^\d+(?:-element|×\d+) [A-Z]\w*\{.*\} *:?/;
const NUMPY_NUMBER = /\b(?:np|numpy)\.(?:u?int|float)\w*\(([-\d.]+)\)/g;
const SIZE_ARGUMENT = /size ?= ?(\d+)/;
const NUMPY_TYPE = /, *dtype ?= ?[\w.]+/;
/** GAP breaks a long line anywhere, even inside a number. Two backslashes are LaTeX's. */
const CONTINUED = /(\d{0,9})(?<!\\)\\\r?\n(\d*)/g;
/** A table's row: a position, a separator and a value, of which any may be missing. */
const ROW = /^ *([\d.]*) *(?:([,;\t]) *([\d.]*)[ ,;\t]*)?$/;
/** What R, pandas and spreadsheets write for a missing value. Each “/” has already become “|”. */
const MISSING = /<NA>|#?\bN\|A\b|\b(NA|NaN|nan|NULL|None)\b/;
const MAX_HEADINGS = 8;

/** Blanks what `pattern` matches at the first character that is not blank, if `accept` agrees. */
function withoutLead(text: string, pattern: RegExp, accept: (lead: string) => boolean = () => true): string {
  const rest = text.trimStart();
  const lead = pattern.exec(rest)?.[0];
  return lead && accept(lead) ? rest.slice(lead.length).padStart(text.length) : text;
}

function symbolOf(symbol: string): string {
  if (DECORATION.test(symbol)) return blank(symbol);
  // Normalising would lower a raised digit, and so turn 2³ into 23.
  const plain = SYMBOLS[symbol] ?? (/\p{No}/u.test(symbol) ? symbol : symbol.normalize('NFKC'));
  return plain.length <= symbol.length ? plain.padEnd(symbol.length) : symbol;
}

/** A spreadsheet may name its separator in a first line. */
function withoutSeparatorLine(text: string, notes: string[]): string {
  const separator = SEPARATOR_LINE.exec(text.trimStart())?.[1];
  if (!separator) return text;
  notes.push('The line that names the separator was skipped.');
  return withoutLead(text, SEPARATOR_LINE).replaceAll(separator, separator === ';' ? ';' : ',');
}

function withoutHeadings(text: string, headings: string[]): string {
  while (headings.length < MAX_HEADINGS) {
    const from = withoutLead(text, EMPTY_ROWS);
    const rest = withoutLead(withoutLead(from, JULIA_TYPE), HEADING, (line) => !DATA.test(line));
    if (rest === from || !/\d/.test(rest)) break;
    headings.push(/.*/.exec(from.trimStart())![0].trim());
    text = rest;
  }
  return text;
}

/**
 * Refuses a table of positions and values that has an empty cell, as the rest could pass for a permutation. `text` is
 * the plain form of `written`, and `header` the last heading above it.
 */
function refuseEmptyCells(text: string, written: string, header: string = ''): void {
  const missing = /\d/.test(text) && MISSING.exec(text);
  if (missing) throw errorAt(written, missing.index, 'A cell is empty', 'It holds the mark of a missing value.');
  if (!/\d *[,;\t][ ,;\t]*$|^ *[,;\t] *\d/m.test(text)) return;
  const named = /[^\s,;] *[,;\t] *[^\s,;]/.test(header);
  let [rows, first, full, empty] = [0, NaN, false, -1];
  for (const { 0: line, index } of text.matchAll(/^.*\d.*/gm)) {
    const [row, position, separator, value] = ROW.exec(line) ?? [];
    // With no header, lines that end otherwise than a table's rows do are one wrapped list.
    if (!row || (!named && (!separator || (value && /[,;]\s*$/.test(row))))) return;
    if (position && Number.isNaN(first)) first = Number(position) - rows;
    if (position && Number(position) !== first + rows) return;
    if (position && value) full = true;
    else if (empty < 0) empty = index + (separator ? line.indexOf(separator) + (position ? 1 : 0) : line.length);
    rows++;
  }
  if (empty < 0 || rows < (named ? 2 : 3) || !(first === 0 || first === 1) || !(named || full)) return;
  const cause = full ? 'A cell of the table is empty' : 'The column of values is empty';
  throw errorAt(written, empty, cause, 'Each position needs its value.');
}

export function plainNotationOf(written: string, notes: string[]): PlainNotation {
  const join = (all: string, above: string, below: string): string => (above + below).padEnd(all.length);
  const joined = written.includes('\\') ? written.replace(CONTINUED, join) : written;
  if (joined !== written) notes.push('A line that ends in “\\” was joined to the next, as in GAP.');
  let text = joined
    .replace(ENVIRONMENT, blank)
    .replace(NUMPY_NUMBER, (all, digits: string) => digits.padStart(all.length))
    .replace(NUMPY_TYPE, blank)
    .replace(/\\[dt]?binom\{([^{}]*)\}\{([^{}]*)\}/g, (all, top, bottom) => `${top}\n${bottom}`.padEnd(all.length))
    .replace(FONT, (all, inside: string) => `${inside} `.padStart(all.length))
    .replace(/\\[A-Za-z]+|\\[^]|[^\w\n ,|()[\]{}]/gu, symbolOf)
    .replace(/\{,\}/g, ' , ');
  const gap = text.trimStart().startsWith('gap>');
  text = withoutLead(withoutLead(withoutSeparatorLine(text, notes), PROMPT), NAME);
  const headings: string[] = [];
  text = withoutHeadings(text, headings);
  notes.push(...headings.map((heading) => `The heading ${quoted(heading)} was skipped.`));
  refuseEmptyCells(text, written, headings.at(-1));
  // R starts each line of a vector with an index in square brackets.
  if (/^\s*\[1\] +\d/.test(text)) text = text.replace(/\[\d+\](?= +\d)/g, blank);
  const { call, length = 0, size } = callAtStart(text) ?? {};
  const givenSize = call && SIZE_ARGUMENT.exec(text)?.[1];
  if (call) text = text.slice(length).padStart(text.length).replace(SIZE_ARGUMENT, blank);
  text = text
    .replace(/(?:frozenset|[sS]et)\(([[{][\d\s,]*[\]}])\)/g, (all, set: string) => `${set} `.padStart(all.length))
    .replace(/\)\s*\*\s*\(/g, (product) => product.replace('*', ' '))
    .replace(/^(\s*)<([^<>]*)>/, '$1[$2]');
  // A sentence's full stop or a statement's semicolons may follow.
  const end = text.trimEnd();
  return {
    text: end.slice(0, -2) + end.slice(-2).replace(/;+$|(?<!\.)\.$/, ''),
    call: call ?? (gap && /^\s*\(/.test(text) ? 'gapCycles' : undefined),
    size: givenSize ? Number(givenSize) : size,
  };
}
