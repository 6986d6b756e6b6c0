// The escapes in a quoted string of JSON, Python or R.

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', a: '\x07', b: '\b', f: '\f', v: '\v' };
const ESCAPE =
  /((?:\\[0-3][0-7]{2})+)|((?:\\x[\da-fA-F]{2})+)|(\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\[uU]\{[\da-fA-F]+\}|<U\+[\dA-F]{4,8}>)|\\(.)/g;

function codesOf(run: string, base: number): number[] {
  return run.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, base));
}

/** Decodes a string's escapes. R's octal escapes are bytes of UTF-8, and with `inBytes` so are Python's `\x`. */
export function unescaped(written: string, inBytes: boolean): string {
  return written.replace(ESCAPE, (all, octal?: string, hex?: string, point?: string, letter: string = '') => {
    const run = octal ?? hex ?? point;
    if (!run) return CONTROLS[letter] ?? (/["'`/\\]/.test(letter) ? letter : all);
    const codes = codesOf(run, octal ? 8 : 16);
    if (octal || (hex && inBytes)) return new TextDecoder().decode(Uint8Array.from(codes));
    return codes.map((code) => (code <= 0x10ffff ? String.fromCodePoint(code) : all)).join('');
  });
}
