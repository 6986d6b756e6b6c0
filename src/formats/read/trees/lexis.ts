// Scans the blanks, comments and words of Newick and NEXUS. Most functions map a position to a later one.

export const UNCLOSED_COMMENT = 'A comment opens with “[” and is never closed';

export function isBlank(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code <= 32 || code === 0xa0 || code === 0xfeff;
}

/** Just past the comment that opens at `at`, or −1 if it is never closed. Comments nest. */
export function commentEnd(text: string, at: number): number {
  for (let i = at, depth = 0; i < text.length; i++) {
    if (text[i] === '[') depth++;
    else if (text[i] === ']' && --depth === 0) return i + 1;
    else if (text[i] === '"' && text[i - 1] === '=' && text[at + 1] === '&') {
      // The quoted value of an annotation may hold a lone square bracket.
      const close = text.indexOf('"', i + 1);
      if (close > 0 && /[,:\]]/.test(text.charAt(close + 1))) i = close;
    }
  }
  return -1;
}

/** The next position outside blanks and comments. It stops at a comment that is never closed. */
export function pastBlanks(text: string, at: number, end: number = text.length): number {
  while (at < end) {
    const next = text[at] === '[' ? commentEnd(text, at) : isBlank(text, at) ? at + 1 : -1;
    if (next < 0) break;
    at = next;
  }
  return at;
}

const ENDS_WORD = new Uint8Array(128);
for (const mark of '(),:;[]') ENDS_WORD[mark.charCodeAt(0)] = 1;

/** The end of a stretch with no blanks and no punctuation. */
export function wordEnd(text: string, at: number, end: number = text.length): number {
  while (at < end && !isBlank(text, at) && ENDS_WORD[text.charCodeAt(at)] !== 1) at++;
  return at;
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
