// Quoted names, and those that break the rules: with an apostrophe left bare or after a backslash, or in curled quotes.
import { matchAt } from './lexis.ts';

export const UNCLOSED_QUOTE = 'A quote is never closed';
export const REQUOTED = 'Curled quotes round a name, or an apostrophe that was not doubled, were repaired.';

/** What may follow a name in a tree, and in a NEXUS command. */
export const AFTER_LABEL = /[\0- \xa0\ufeff]*([,:;)[]|$)/y;
export const AFTER_TOKEN = /[\s,;=[]|$/y;

const CLOSERS: Record<string, string> = { "'": "'", '"': '"', '‘': '’', '“': '”' };
const LONGEST_REPAIRED = 500;

export function isQuote(char: string): boolean {
  return char === "'" || char === '"';
}

/** Just past the quoted name that opens at `at`, or −1 if it is never closed. A doubled quote stands for itself. */
export function quoteEnd(text: string, at: number): number {
  const quote = text[at];
  let close = text.indexOf(quote, at + 1);
  while (close > 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  return close < 0 ? -1 : close + 1;
}

function follows(after: RegExp, text: string, at: number): boolean {
  // Nearly every quoted name in a large tree has a length or a comma after it, which needs no pattern.
  if (text[at] === ',' || (text[at] === ':' && after === AFTER_LABEL)) return true;
  after.lastIndex = at;
  return after.test(text);
}

/** Whether curled quotes enclose a name. They do not in Hawaiian ‘Apapane, and one word in them is a label as it is. */
function isCurledName(name: string, opener: string): boolean {
  return /[\s(),:[\]]/.test(name) && !name.includes(opener) && !/^[^(]*\)|\([^)]*$|[,(\]] *'/.test(name);
}

/**
 * Finds the end of a quoted name at `at` that `after` follows. Where the rules give no such name, it is repaired: it
 * runs to the first closing quote that `after` follows, unless that would span several names.
 */
export function quotedAt(text: string, at: number, after: RegExp): { end: number; repaired: boolean } | undefined {
  const opener = text[at];
  if (!isQuote(opener) && opener !== '‘' && opener !== '“') return undefined;
  const end = isQuote(opener) ? quoteEnd(text, at) : -1;
  if (end >= 0 && follows(after, text, end)) return { end, repaired: false };
  const line = matchAt(/[^\r\n;]*/y, text.slice(at, at + LONGEST_REPAIRED), 0);
  for (let i = line.indexOf(CLOSERS[opener], 1); i > 0; i = line.indexOf(CLOSERS[opener], i + 1)) {
    if (line[i - 1] === '\\' || !follows(after, text, at + i + 1)) continue;
    const name = line.slice(1, i);
    if (new RegExp(`[(,)] *${opener}|:[\\d.]+[,)]`).test(name)) return undefined;
    return isQuote(opener) || isCurledName(name, opener) ? { end: at + i + 1, repaired: true } : undefined;
  }
  return undefined;
}

/** Removes a name's quotes, and undoes the doubling of quotes inside it. A repair also drops their backslashes. */
export function unquoted(written: string, repaired: boolean = false): string {
  const closer = written[written.length - 1];
  const name = written.slice(1, -1).replaceAll(closer + closer, closer);
  return repaired ? name.replaceAll(`\\${closer}`, closer) : name;
}
