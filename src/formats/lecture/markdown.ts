// CommonMark with tables and TeX formulas. Raw HTML is off, so it stays text, as does a link to `javascript:`.
import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';

/** As in Pandoc, a formula's dollars touch its text and no digit follows them, which leaves prices alone. */
const INLINE_FORMULA = /\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?!\s)((?:\\[^]|[^\\$])+)(?<!\s)\$(?!\d)/y;

function inlineFormula(state: StateInline, silent: boolean): boolean {
  INLINE_FORMULA.lastIndex = state.pos;
  const found = INLINE_FORMULA.exec(state.src);
  if (!found || INLINE_FORMULA.lastIndex > state.posMax) return false;
  if (!silent) state.push(found[1] ? 'display' : 'formula', '', 0).content = found[1] ?? found[2];
  state.pos += found[0].length;
  return true;
}

/** Between two lines of `$$`, a line that starts with + or = is not a list or a heading. */
function blockFormula(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lineAt = (line: number): string =>
    state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trim();
  if (!lineAt(start).startsWith('$$') || lineAt(start).includes('$$', 2)) return false;
  let last = start + 1;
  while (last < end && !lineAt(last).endsWith('$$')) last++;
  if (last === end) return false;
  if (silent) return true;
  const content = state
    .getLines(start, last + 1, 0, false)
    .trim()
    .slice(2, -2);
  Object.assign(state.push('display', '', 0), { content, map: [start, last + 1] });
  state.line = last + 1;
  return true;
}

const parser = MarkdownIt({ html: false });
parser.inline.ruler.after('escape', 'formula', inlineFormula);
parser.block.ruler.before('fence', 'formula', blockFormula, { alt: ['paragraph', 'list', 'blockquote'] });

export function parseMarkdown(text: string): Token[] {
  return parser.parse(text, {});
}

/** A sentence or two, in which nothing starts a list or a heading. */
export function parseMarkdownLine(text: string): Token[] {
  return parser.parseInline(text, {});
}
