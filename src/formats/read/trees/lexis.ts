// Scans the blanks, comments, quotes and names of Newick and NEXUS. Most functions map a position to a later one.
import { errorAt } from '../refusals.ts';

function codesOf(characters: string): number[] {
  return Array.from(characters, (character) => character.charCodeAt(0));
}

export const [OPEN, CLOSE, COMMA, COLON, SEMICOLON, COMMENT] = codesOf('(),:;[');
const [LINE_FEED, RETURN, DOUBLE_QUOTE, QUOTE, COMMENT_END] = codesOf('\n\r"\']');

export function isBlank(code: number): boolean {
  return code <= 32 || code === 0xa0 || code === 0xfeff;
}

export function isBreak(code: number): boolean {
  return code === LINE_FEED || code === RETURN;
}

export function isQuote(code: number): boolean {
  return code === QUOTE || code === DOUBLE_QUOTE;
}

/** Just past the comment that opens at `at`, or −1 if it is never closed. Comments nest. */
export function commentEnd(text: string, at: number): number {
  for (let i = at, depth = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === COMMENT) depth++;
    else if (code === COMMENT_END && --depth === 0) return i + 1;
    else if (code === DOUBLE_QUOTE && text[i - 1] === '=' && text[at + 1] === '&') {
      // The quoted value of an annotation may hold a lone square bracket.
      const close = text.indexOf('"', i + 1);
      if (close > 0 && /[,:\]]/.test(text.charAt(close + 1))) i = close;
    }
  }
  return -1;
}

/** Just past the quoted name that opens at `at`, or −1 if it is never closed. A doubled quote stands for itself. */
export function quoteEnd(text: string, at: number): number {
  const quote = text[at];
  let close = text.indexOf(quote, at + 1);
  while (close > 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  return close < 0 ? -1 : close + 1;
}

/** Just past the comment or quoted name that opens at `at`. One that is never closed is refused. */
export function pastEnclosed(text: string, at: number): number {
  const comment = text.charCodeAt(at) === COMMENT;
  const end = comment ? commentEnd(text, at) : quoteEnd(text, at);
  if (end >= 0) return end;
  throw errorAt(text, at, comment ? 'A comment opens with “[” and is never closed' : 'A quote is never closed');
}

/** The next position outside blanks and comments. It stops at a comment that is never closed. */
export function pastBlanks(text: string, at: number, end: number = text.length): number {
  while (at < end) {
    const code = text.charCodeAt(at);
    const next = code === COMMENT ? commentEnd(text, at) : isBlank(code) ? at + 1 : -1;
    if (next < 0) break;
    at = next;
  }
  return at;
}

const ENDS_NAME = new Uint8Array(128);
for (const code of [OPEN, CLOSE, COMMA, COLON, SEMICOLON, COMMENT, COMMENT_END]) ENDS_NAME[code] = 1;

/** The end of a stretch with no blanks and no punctuation. */
export function wordEnd(text: string, at: number, end: number = text.length): number {
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (isBlank(code) || (code < 128 && ENDS_NAME[code] === 1)) break;
  }
  return at;
}

/** Removes a name's quotes, and undoes the doubling of quotes inside it. */
export function unquoted(written: string): string {
  const quote = written[0];
  return isQuote(written.charCodeAt(0)) ? written.slice(1, -1).replaceAll(quote + quote, quote) : written;
}

/** The next `;`, or the end of the text. */
export function semicolonFrom(text: string, at: number): number {
  const found = text.indexOf(';', at);
  return found < 0 ? text.length : found;
}

/** What a sticky pattern matches at `at`, or nothing. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}
