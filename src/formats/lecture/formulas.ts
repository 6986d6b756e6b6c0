// TeX in Markdown: where a formula starts and ends, and the macros that it defines.
import { tex } from '@mdit/plugin-tex';
import MarkdownIt, { type StateInline, type Token } from 'markdown-it';

export type Macros = Record<string, string>;

const DOLLARS = /\$\$(?<dollars>(?:\\[^\r]|[^\\\r])+?)\$\$/;
const BRACKETS = /\\\[(?<brackets>(?:\\[^[\r]|[^\\\r])+?)\\\]/;
const ENVIRONMENT = /\\begin\{(?<name>\w+\*?)\}(?:(?!\\begin\{\k<name>\})[^\r])*?\\end\{\k<name>\}/;
const DISPLAY = new RegExp([DOLLARS, BRACKETS, ENVIRONMENT].map(({ source }) => source).join('|'), 'y');
/** Markdown also writes plain brackets so, as in `\[1\]`. */
const LIKE_TEX = /^\s|\\[a-z]|[=^+]|[^\\][_<>]/i;

/** The displayed formula that starts at a place. It takes in a stop that would be left alone on the next line. */
export function displayAt(text: string, start: number): { content: string; end: number } | undefined {
  DISPLAY.lastIndex = start;
  const found = DISPLAY.exec(text);
  if (!found) return undefined;
  const { dollars, brackets } = found.groups!;
  if (brackets && !LIKE_TEX.test(brackets)) return undefined;
  const [content, end] = [dollars ?? brackets ?? found[0], DISPLAY.lastIndex];
  const stop =
    /^[.,;](\s|$)/.test(text.slice(end, end + 2)) && !/\\end\{(align|gather|equation|multline)/.test(content);
  return stop ? { content: content + text[end], end: end + 1 } : { content, end };
}

/** The plugin has no displayed formulas within a line, and on lines of their own it drops the text after `$$.`. */
function inlineDisplay(state: StateInline, silent: boolean): boolean {
  const found = displayAt(state.src, state.pos);
  if (!found || found.end > state.posMax) return false;
  if (!silent) state.push('display', '', 0).content = found.content;
  state.pos = found.end;
  return true;
}

const PARENTHESES = /\\\(((?:\\[^(]|[^\\])+?)\\\)/y;

/** The plugin's own rule for `\(…\)` takes quadratic time where they are left open. */
function parenthesised(state: StateInline, silent: boolean): boolean {
  PARENTHESES.lastIndex = state.pos;
  const found = PARENTHESES.exec(state.src);
  if (!found || PARENTHESES.lastIndex > state.posMax) return false;
  if (!silent) state.push('formula', '', 0).content = found[1];
  state.pos = PARENTHESES.lastIndex;
  return true;
}

/** CommonMark with tables and formulas. Raw HTML is off, so it stays text, as does a link to `javascript:`. */
export function parserWithFormulas(): InstanceType<typeof MarkdownIt> {
  const parser = MarkdownIt({ html: false }).use(tex, { render: String });
  parser.disable('math_block_dollar');
  parser.inline.ruler.before('escape', 'display', inlineDisplay);
  parser.inline.ruler.before('escape', 'parenthesised', parenthesised);
  parser.core.ruler.push('formula', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? []))
      if (token.type === 'math_inline') token.type = 'formula';
  });
  return parser;
}

const lineParser = parserWithFormulas();

/** A sentence or two, in which nothing starts a list or a heading. */
export function parseMarkdownLine(text: string): Token[] {
  return lineParser.parseInline(text, {});
}

export function isFormula({ type }: Token): boolean {
  return type === 'formula' || type === 'display';
}

export const DEFINITION =
  /\\(?<command>(?:re)?newcommand|providecommand|DeclareMathOperator|g?def|let)(?<star>\*?)\s*\{?(?<name>\\[a-z]+)\}?\s*(?:\[(?<count>\d)\]|(?:#(?<last>\d))*)\s*=?(?:\{|(?<alias>\\[a-z]+))/i;

/** The place of the brace that closes the group in which a text starts. */
function groupEnd(text: string): number | undefined {
  let depth = 1;
  for (const { 0: mark, index } of text.matchAll(/\\.|[{}]/g)) {
    depth += Number(mark === '{') - Number(mark === '}');
    if (depth === 0) return index;
  }
}

/** Moves the definitions of some TeX into its macros. Temml forgets them after a formula, and has no operators. */
export function takeDefinitions(tex: string, macros: Macros): { tex: string; macros: Macros } {
  for (let found; (found = DEFINITION.exec(tex));) {
    const { command, star, name, last, count = last, alias } = found.groups!;
    const rest = tex.slice(found.index + found[0].length);
    const end = alias ? -1 : groupEnd(rest);
    if (end === undefined) break;
    let body = alias ? (macros[alias] ?? alias) : rest.slice(0, end);
    if (command === 'DeclareMathOperator') body = `\\operatorname${star}{${body}}`;
    // Temml counts a macro's arguments by those that it mentions.
    for (let i = 1; i <= Number(count); i++) if (!body.includes(`#${i}`)) body += `\\@firstoftwo{}{#${i}}`;
    macros = command === 'providecommand' ? { [name]: body, ...macros } : { ...macros, [name]: body };
    tex = tex.slice(0, found.index) + rest.slice(end + 1);
  }
  return { tex, macros };
}
