// Vectors as R prints or dputs them, and lists as Python writes them.
import { checkSize } from '../../../core/inputError.ts';
import { matchAt } from '../trees/lexis.ts';

const WRAPPER = /\s*(?:<\w+Array>\s*|(?:structure|(?:np\.|pd\.)?(?:array|Index|Series))\(\s*)?/y;
const OPENER = /c?\(|\[/y;
/** What may come before an item: a name in R, and NumPy's type. */
const LEAD = /[\s,]*(?:(?:[\p{L}\p{N}._]+|`[^`\n]*`|"[^"\n]*") *= *\s*)?((?:np|numpy)\.\w+\()?/uy;
/** pandas leaves an apostrophe bare inside single quotes. */
const STRING = /([bu]?)(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.|'(?![\s,\])]|$))*)')/y;
const WORD = /(-?\d[\d.]*(?:e[-+]?\d+)?|NaN|nan|NA|None|TRUE|FALSE|True|False)(?:L|_[a-z]+_)?(?::(-?\d+))?/y;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', a: '\x07', b: '\b', f: '\f', v: '\v' };
const ESCAPE =
  /((?:\\[0-3][0-7]{2})+)|((?:\\x[\da-fA-F]{2})+)|(\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\[uU]\{[\da-fA-F]+\}|<U\+[\dA-F]{4,8}>)|\\(.)/g;

/** Decodes the escapes of JSON, Python and R. R's octal ones are bytes of UTF-8, and with `inBytes` so are Python's `\x`. */
function unescaped(written: string, inBytes: boolean): string {
  return written.replace(ESCAPE, (all, octal?: string, hex?: string, point?: string, letter: string = '') => {
    const run = octal ?? hex ?? point;
    if (!run) return CONTROLS[letter] ?? (/["'`/\\]/.test(letter) ? letter : all);
    const codes = run.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, octal ? 8 : 16));
    if (octal || (hex && inBytes)) return new TextDecoder().decode(Uint8Array.from(codes));
    return codes.map((code) => (code <= 0x10ffff ? String.fromCodePoint(code) : all)).join('');
  });
}

/** Adds the item at `at` to `items` and gives its end, which is `at` if there is none. */
function addItem(text: string, at: number, items: string[]): number {
  STRING.lastIndex = WORD.lastIndex = at;
  const [string, prefix, double, single] = STRING.exec(text) ?? [];
  if (string) {
    items.push(unescaped(double ?? single, prefix === 'b'));
    return at + string.length;
  }
  const [word = '', first, last] = WORD.exec(text) ?? [];
  if (word) items.push(first);
  // R shortens a run of whole numbers to 1:5.
  if (last) checkSize(items.length + Math.abs(Number(last) - Number(first)));
  for (let next = Number(first); Math.abs(Number(last) - next) >= 1;)
    items.push(String((next += Math.sign(Number(last) - next))));
  return at + word.length;
}

/** The items of a list up to its closing bracket, or one item with no brackets, and where they end. */
function listAt(text: string, from: number): { items: string[]; end: number } | undefined {
  const items: string[] = [];
  let at = from + matchAt(WRAPPER, text, from).length;
  const opener = matchAt(OPENER, text, at);
  if (!opener) {
    const end = addItem(text, at, items);
    return end > at ? { items, end } : undefined;
  }
  for (at += opener.length; at < text.length;) {
    const closer = matchAt(/[\s,]*[\])]/y, text, at);
    if (closer) return { items, end: at + closer.length };
    LEAD.lastIndex = at;
    const [lead, type] = LEAD.exec(text)!;
    const end = addItem(text, at + lead.length, items);
    if (end === at + lead.length) return undefined;
    at = type ? end + 1 : end;
  }
  return undefined;
}

/** The vector written as code at `at`, or nothing if it cannot be read whole. A factor gives its levels, not its codes. */
export function vectorAt(text: string, at: number): string[] | undefined {
  let list = listAt(text, at);
  let items = list?.items;
  while (list && matchAt(/\s*structure\(/y, text, at)) {
    const attribute = matchAt(/,\s*[\w.]+ *=/y, text, list.end);
    if (!attribute) break;
    list = listAt(text, list.end + attribute.length);
    const values = list?.items ?? [];
    if (/levels|\.Label/.test(attribute)) return list && items?.map((code) => values[Number(code) - 1] ?? 'NA');
    // Dates and times are kept as counts of days and seconds.
    if (values.some((value) => /^(Date|POSIXct)$/.test(value)) && attribute.includes('class')) items = undefined;
  }
  return items;
}

/** The vector that R prints from `at`, or nothing if words without quotes do not come to `length` items. */
function printedAt(text: string, at: number, length: number): string[] | undefined {
  const block = text.slice(at).split(/(?:\n|\r(?!\n)) *(?:[\r\n>$]|(?:\d+ )?Levels:|attr\()/, 1)[0];
  const lines = block.split(/[\r\n]/).filter((line) => line.trim());
  // A named vector has a line of names above each line of values.
  const indexed = /^ *\[1\]/.test(lines[0] ?? '');
  const values = indexed ? lines.filter((line) => /^ *\[\d+\]/.test(line)) : lines.filter((_, i) => i % 2 === 1);
  const written = values.map((line) => (indexed ? line.replace(/^ *\[\d+\]/, '') : line)).join('\n');
  if (/^\s*(NA\s+)*"/.test(written)) return vectorAt(`[${written}]`, 0);
  const words = written.match(/\S+/g) ?? [];
  const areNumbers = indexed && words.every((word) => Number.isFinite(Number(word)));
  return words.length === length || areNumbers ? words : undefined;
}

/** The vector after `name =`, or printed under its name, if there is one that can be read. */
export function vectorNamed(text: string, name: string, length: number): string[] | undefined {
  const lead = new RegExp(
    `(\\$)?\\b${name}(?:['"]? *(=|<-|:)|\\)? *(?:\\r\\n?|\\n|\\s(?=\\[1\\]))(?:Out\\[\\d+\\]:)?)`,
    'g',
  );
  for (const { 0: found, 1: dollar, 2: assigned, index } of text.matchAll(lead)) {
    const at = index + found.length;
    // Under a table's heading, bare numbers are its rows.
    if (!assigned && !dollar && !matchAt(/\s*[[(<a-z]/iy, text, at)) continue;
    const printed = matchAt(/\s*\[1\] +\S/y, text, at) || (dollar && !assigned);
    const items = printed ? printedAt(text, at, length) : vectorAt(text, at);
    // A lone item with no brackets is the start of something else, such as a column that pandas prints.
    if (items && (items.length > 1 || length === 1 || printed)) return items;
  }
  return undefined;
}
