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

/** Something that starts at a place in a text: the type and the content of its token, and the place where it ends. */
export interface Found {
  type: string;
  content: string;
  end: number;
}

export type Finder = (text: string, start: number) => Found | undefined;

/** The displayed formula that starts at a place. It takes in a stop that would be left alone on the next line. */
export function displayAt(text: string, start: number): Found | undefined {
  DISPLAY.lastIndex = start;
  const found = DISPLAY.exec(text);
  if (!found) return undefined;
  const { dollars, brackets } = found.groups!;
  if (brackets && !LIKE_TEX.test(brackets)) return undefined;
  const [content, end] = [dollars ?? brackets ?? found[0], DISPLAY.lastIndex];
  const stop =
    /^[.,;](\s|$)/.test(text.slice(end, end + 2)) && !/\\end\{(align|gather|equation|multline)/.test(content);
  return { type: 'display', content: stop ? content + text[end] : content, end: end + Number(stop) };
}

const PARENTHESES = /\\\(((?:\\[^(]|[^\\])+?)\\\)/y;

function parenthesisedAt(text: string, start: number): Found | undefined {
  PARENTHESES.lastIndex = start;
  const found = PARENTHESES.exec(text);
  return found ? { type: 'math_inline', content: found[1], end: PARENTHESES.lastIndex } : undefined;
}

/** A rule of markdown-it that makes a token of whatever `find` finds within a line. */
export function inlineRule(find: Finder): (state: StateInline, silent: boolean) => boolean {
  return (state, silent) => {
    const found = find(state.src, state.pos);
    if (!found || found.end > state.posMax) return false;
    if (!silent) state.push(found.type, '', 0).content = found.content;
    state.pos = found.end;
    return true;
  };
}

/** CommonMark with tables and formulas. Raw HTML is off, so it stays text, as does a link to `javascript:`. */
export function parserWithFormulas(): InstanceType<typeof MarkdownIt> {
  const parser = MarkdownIt({ html: false }).use(tex, { render: String });
  // The plugin has no displayed formulas within a line, and on lines of their own it drops the text after `$$.`.
  parser.disable('math_block_dollar');
  parser.inline.ruler.before('escape', 'display', inlineRule(displayAt));
  // Its own rule for `\(…\)` takes quadratic time where they are left open.
  parser.inline.ruler.before('escape', 'parenthesised', inlineRule(parenthesisedAt));
  return parser;
}

const lineParser = parserWithFormulas();

/** A sentence or two, in which nothing starts a list or a heading. */
export function parseMarkdownLine(text: string): Token[] {
  return lineParser.parseInline(text, {});
}

export function isFormula({ type }: Token): boolean {
  return type === 'math_inline' || type === 'display';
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
