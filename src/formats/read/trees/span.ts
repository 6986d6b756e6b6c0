import { commentEnd, isBlank, matchAt, pastBlanks, semicolonFrom, wordEnd } from './lexis.ts';
import { AFTER_LABEL, isQuote, quotedAt, quoteEnd } from './quotes.ts';

/** Where one tree stands in a text, without its final `;`, and what the text around it says of it. */
export interface TreeSpan {
  start: number;
  end: number;
  /** How many commas and opening brackets it has, which bounds its leaves and internal nodes. */
  commas: number;
  opens: number;
  /** Whether the text ends before the tree does. */
  cutOff?: boolean;
  /** The error to report at `start`, if a NEXUS Tree command holds no valid tree. */
  refusal?: string;
  title?: string;
  /** From a mark `[&R]` or `[&U]`. */
  rooted?: boolean;
  /** Gives the names that the leaves' labels stand for. */
  translate?: (labels: string[], notes: Set<string>) => string[];
}

/** The root's label and length run to a `;`. Where that is missing, they end with the line or the table's cell. */
function tailEnd(text: string, from: number, inCell: boolean): number {
  let at = pastBlanks(text, from);
  if (!matchAt(/end(block)?\s*;/iy, text, at) || at === from) {
    const quoted = isQuote(text[at]) && !(inCell && text[at] === '"');
    at = pastBlanks(text, quoted ? Math.max(at, quoteEnd(text, at)) : wordEnd(text, at));
    if (text[at] === ':') at = pastBlanks(text, wordEnd(text, pastBlanks(text, at + 1)));
    if (text[at] === ';') return at;
  }
  const end = from + matchAt(inCell ? /[^\t\r\n;"]*/y : /[^\t\r\n;]*/y, text, from).length;
  // A tree that seems to go on is kept whole, so that it is refused rather than cut short.
  const goesOn = text[end] !== ';' && (matchAt(/\s*[,)]/y, text, end) || (!inCell && text[end - 1] === ','));
  return goesOn ? semicolonFrom(text, end) : end;
}

/** Whether the line from `at` could be a tree of its own: it closes no earlier bracket, and leads to no further line. */
function standsAlone(text: string, at: number): boolean {
  const line = matchAt(/[^\r\n;]*/y, text, at);
  const goesOn = matchAt(/,\s*[\r\n]|[^;]\s*[,)]/y, text, at + line.length - 1);
  return !goesOn && line.split('(').length >= line.split(')').length;
}

const [COMMA, SEMICOLON, BRACKET, TILDE] = Array.from(',;[~', (char) => char.charCodeAt(0));

function isPlain(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code > COMMA && code <= TILDE && code !== SEMICOLON && code !== BRACKET;
}

/** Finds the end of the tree at `start`. It never throws, so a broken tree leaves the file's other trees readable. */
export function spanAt(text: string, start: number, inCell: boolean = false): TreeSpan {
  let [commas, opens, depth, at] = [0, 0, 0, start];
  let atName = true;
  // The last comma or bracket, and the last line break if no bracket has come since.
  let [mark, lineBreak] = ['(', -1];
  for (; at < text.length && text[at] !== ';'; at++) {
    const char = text[at];
    if (isPlain(text, at)) {
      // Letters and digits are most of a tree, and need none of the tests below.
      while (isPlain(text, at + 1)) at++;
      atName = false;
    } else if (char === '[') {
      const end = commentEnd(text, at);
      if (end < 0) depth++;
      at = (end < 0 ? semicolonFrom(text, at) : end) - 1;
    } else if (char === ',' || char === '(' || char === ')') {
      if (char === ',') commas++;
      else if (char === '(') {
        // No bracket can open here, so the tree broke off on the line above.
        if (lineBreak >= 0 && (!atName || mark === ')') && standsAlone(text, at))
          return { start, end: lineBreak, commas, opens };
        opens++;
        depth++;
      } else if (--depth <= 0) return { start, end: tailEnd(text, at + 1, inCell), commas, opens };
      if (char !== ',') lineBreak = -1;
      mark = char;
      atName = true;
    } else if (isBlank(text, at)) {
      if (opens > 0 && (char === '\n' || char === '\r')) lineBreak = at;
    } else {
      if (inCell && !atName && matchAt(/"[,\r\n]/y, text, at)) break;
      // A stray quote is passed like any other character.
      const name = atName && quotedAt(text, at, AFTER_LABEL);
      if (name) at = name.end - 1;
      atName = false;
    }
  }
  return { start, end: at, commas, opens, cutOff: at === text.length && (depth > 0 || at === start) };
}

/** Whether the comments before a tree mark it as rooted, `[&R]`, or unrooted, `[&U]`. */
export function rootedMark(before: string): boolean | undefined {
  const mark = /\[&([RU])\]/i.exec(before)?.[1];
  return mark === undefined ? undefined : mark.toUpperCase() === 'R';
}
