// Quoted names that break the rules: with an apostrophe left bare or after a backslash, or in curled quotes.
import { isQuote, matchAt, quoteEnd } from './lexis.ts';

export const REQUOTED = 'Curled quotes round a name, or an apostrophe that was not doubled, were repaired.';

/** What may follow a name in a tree, and in a NEXUS command. */
export const AFTER_LABEL = /[\0- \xa0\ufeff]*([,:;)[]|$)/y;
export const AFTER_TOKEN = /[\s,;=[]|$/y;

const CLOSERS: Record<string, string> = { "'": "'", '"': '"', '‘': '’', '“': '”' };
const LONGEST = 500;

export function isCurled(code: number): boolean {
  return code === 0x2018 || code === 0x201c;
}

function follows(after: RegExp, text: string, at: number): boolean {
  // Nearly every quoted name in a large tree has a length or a comma after it, which needs no pattern.
  if (text[at] === ',' || (text[at] === ':' && after === AFTER_LABEL)) return true;
  after.lastIndex = at;
  return after.test(text);
}

/** The position after the name at `at`, if the name is correctly quoted and `after` follows it. Otherwise −1. */
export function strictEnd(text: string, at: number, after: RegExp): number {
  const end = isQuote(text.charCodeAt(at)) ? quoteEnd(text, at) : -1;
  return end >= 0 && follows(after, text, end) ? end : -1;
}

/**
 * Whether curly quotes enclose a name. They do not in Hawaiian ‘Apapane, and one word in them is a valid label as is.
 */
function isCurledName(name: string, opener: string): boolean {
  return /[\s(),:[\]]/.test(name) && !name.includes(opener) && !/^[^(]*\)|\([^)]*$|[,(\]] *'/.test(name);
}

/** The position after the first closing quote that `after` follows, or −1 if that would span several names. */
export function looseEnd(text: string, at: number, after: RegExp): number {
  const line = matchAt(/[^\r\n;]*/y, text.slice(at, at + LONGEST), 0);
  const [opener, closer] = [line[0], CLOSERS[line[0]]];
  for (let i = line.indexOf(closer, 1); i > 0; i = line.indexOf(closer, i + 1)) {
    if (line[i - 1] === '\\' || !follows(after, text, at + i + 1)) continue;
    const name = line.slice(1, i);
    if (new RegExp(`[(,)] *${opener}|:[\\d.]+[,)]`).test(name)) return -1;
    return opener === closer || isCurledName(name, opener) ? at + i + 1 : -1;
  }
  return -1;
}

export function looselyUnquoted(written: string): string {
  const closer = written[written.length - 1];
  return written
    .slice(1, -1)
    .replaceAll(closer + closer, closer)
    .replaceAll(`\\${closer}`, closer);
}

/** Removes curly quotes round a name. It is used once other names in the file have needed the same repair. */
export function uncurled(name: string): string {
  return /^(‘.*’|“.*”)$/.test(name) ? looselyUnquoted(name) : name;
}
