// The tokens of a NEXUS command.
import { isQuote, matchAt, pastBlanks, pastEnclosed, unquoted } from './lexis.ts';
import { AFTER_TOKEN, isCurled, looseEnd, looselyUnquoted, strictEnd } from './looseQuotes.ts';

export interface Token {
  /** The name, word or mark, without its quotes. */
  value: string;
  at: number;
  end: number;
  requoted?: boolean;
}

export function tokenAt(text: string, at: number): Token {
  const code = text.charCodeAt(at);
  if ((isQuote(code) || isCurled(code)) && strictEnd(text, at, AFTER_TOKEN) < 0) {
    const end = looseEnd(text, at, AFTER_TOKEN);
    if (end >= 0) return { value: looselyUnquoted(text.slice(at, end)), at, end, requoted: true };
  }
  const enclosed = text[at] === '[' || isQuote(code);
  const written = enclosed ? text.slice(at, pastEnclosed(text, at)) : matchAt(/[^\s,;=[]+|[^]/y, text, at);
  return { value: unquoted(written), at, end: at + written.length };
}

/** Visits the tokens up to one of `stops` or the end of the text, and gives the position of that stop. */
export function eachToken(text: string, at: number, stops: string, visit?: (token: Token) => void): number {
  for (at = pastBlanks(text, at); at < text.length && !stops.includes(text[at]);) {
    const token = tokenAt(text, at);
    visit?.(token);
    at = pastBlanks(text, token.end);
  }
  return at;
}

/** The tokens of the command that goes on at `at`. */
export function tokensFrom(text: string, at: number): Token[] {
  const tokens: Token[] = [];
  eachToken(text, at, ';', (token) => tokens.push(token));
  return tokens;
}

/** The value after `key =`. */
export function setting(tokens: Token[], key: string): string | undefined {
  return tokens.find((_, i) => tokens[i - 1]?.value === '=' && tokens[i - 2]?.value.toLowerCase() === key)?.value;
}
