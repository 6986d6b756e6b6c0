// The tokens of a NEXUS command.
import { errorAt } from '../refusals.ts';
import { matchAt, pastBlanks, UNCLOSED_COMMENT } from './lexis.ts';
import { AFTER_TOKEN, isQuote, quotedAt, quoteEnd, UNCLOSED_QUOTE, unquoted } from './quotes.ts';

export interface Token {
  /** The name, word or mark, without its quotes. */
  value: string;
  at: number;
  end: number;
  repaired?: boolean;
}

/** The token at a position that `pastBlanks` gave. */
export function tokenAt(text: string, at: number): Token {
  if (text[at] === '[') throw errorAt(text, at, UNCLOSED_COMMENT);
  const name = quotedAt(text, at, AFTER_TOKEN);
  if (name || isQuote(text[at])) {
    const end = name?.end ?? quoteEnd(text, at);
    if (end < 0) throw errorAt(text, at, UNCLOSED_QUOTE);
    return { value: unquoted(text.slice(at, end), name?.repaired), at, end, repaired: name?.repaired };
  }
  const value = matchAt(/[^\s,;=[]+|[^]/y, text, at);
  return { value, at, end: at + value.length };
}

/** Visits the tokens of the command that goes on at `at`, and gives the position of its end. */
export function eachToken(text: string, at: number, visit?: (token: Token) => void): number {
  for (at = pastBlanks(text, at); at < text.length && text[at] !== ';';) {
    const token = tokenAt(text, at);
    visit?.(token);
    at = pastBlanks(text, token.end);
  }
  return at;
}

export function tokensFrom(text: string, at: number): Token[] {
  const tokens: Token[] = [];
  eachToken(text, at, (token) => tokens.push(token));
  return tokens;
}

/** The value after `key =`. */
export function setting(tokens: Token[], key: string): string | undefined {
  return tokens.find((_, i) => tokens[i - 1]?.value === '=' && tokens[i - 2]?.value.toLowerCase() === key)?.value;
}
