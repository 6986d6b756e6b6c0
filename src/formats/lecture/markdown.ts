// What a lecture adds to markdown-it's tokens: `divider`, `notes`, `comment`, `figure`, `display`, `block_open`,
// `block_close`, and `flag` for what the editor should tell the writer.
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { FIGURE_VIEWS } from '../links/link.ts';
import { blockOf, BLOCKS } from './blocks.ts';
import { DEFINITION, displayAt, inlineRule, parserWithFormulas, type Finder, type Found } from './formulas.ts';
import { withPictureData, withPictureNames } from './pictureNames.ts';

const FIGURE = /^<?(?<address>(?:https?|file):[^\s#]*)?(?<link>#\/(?<view>[a-z]*)\S*?)>?$/;
const NOTES = /^(?:notes?:|\?\?\?(?=\s|$))/i;
const COMMENT =
  /<!--(?<note>(?:(?!<!--)[^])*?)-->|<aside class=["']notes["'][^>]*>(?<aside>[^\r]*?)<\/aside>|<style\b[^\r]*?<\/style>|!\[bg\b[^\]\n]*\]\((?!<?data:)[^)\n]*\)/y;
const DIRECTIVE =
  /^\s*(?:fit\s*$|prettier-ignore|markdownlint-|(?:\.slide|\.element|_?(?:class|paginate|header|footer|color|background\w*|theme|style|size|math|lang|transition|headingDivider)):)/;
const INLINE_FORMULA = /(?<![\w\\])\$(?!\s)[^$\n]+(?<!\s)\$(?!\d)|\\\((?:\\[^(\n]|[^\\\n])+?\\\)/g;
/**
 * markdown-it's text never has these characters. They stand for a bar in a formula and for the first dash of `---`,
 * which it would take for the end of a cell and the underline of a heading.
 */
const [BAR, DASH] = ['\0', '\r'];

const unmasked = (text: string): string => text.replaceAll(BAR, '|').replaceAll(DASH, '-');
const startOf = (state: StateBlock, line: number): number => state.bMarks[line] + state.tShift[line];
const textOf = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line]).trim();

/** While a text is read: the link on each figure's line, and the blocks that are open. */
let figures: string[];
let blocks: Token[];

function push(state: StateBlock, type: string, line: number, content = '', nesting: -1 | 0 | 1 = 0): Token {
  return Object.assign(state.push(type, '', nesting), { content, map: [line, line + 1] });
}

/** To the other rules a figure's line is blank, so a list goes on round it. */
function takeFigure(state: StateBlock, line: number): void {
  const { address, link, view } = FIGURE.exec(textOf(state, line))?.groups ?? {};
  if (!link || (address && !FIGURE_VIEWS.includes(view))) return;
  figures[line] = unmasked(link);
  state.tShift[line] = state.eMarks[line] - state.bMarks[line];
}

/** What `find` finds at the start of a line that is not code, if it ends on a line `last` that is before `end`. */
function spanAt(state: StateBlock, line: number, end: number, find: Finder): (Found & { last: number }) | undefined {
  const found = state.sCount[line] - state.blkIndent < 4 && find(state.src, startOf(state, line));
  if (!found) return undefined;
  while (state.eMarks[line] < found.end) line++;
  return line < end ? { ...found, last: line } : undefined;
}

/** Reads the rest of a line as if it were a line of its own. */
function resume(state: StateBlock, place: number, line: number, end: number): true {
  [state.bMarks[line], state.tShift[line], state.sCount[line]] = [state.skipSpaces(place), 0, state.blkIndent];
  takeFigure(state, line);
  state.line = line + Number(state.isEmpty(line));
  if (state.line === line) parser.block.ruler.getRules('').some((rule) => rule(state, line, end, false));
  return true;
}

/** Stops the reading of the innermost block at a line, after which the text round it goes on. */
function leaveBlock(state: StateBlock, line: number, end: number, markup: string): true {
  Object.assign(blocks.at(-1)!, { markup }).map![1] = line;
  state.line = end;
  return true;
}

function divider(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  if (state.src[startOf(state, line)] !== DASH) return false;
  if (silent) return true;
  if (blocks.length > 0) return leaveBlock(state, line, end, '---');
  push(state, 'divider', line).tag = 'hr';
  state.line = line + 1;
  return true;
}

/** The container plugins cannot nest fences of one length, as Pandoc does, and they close a block inside code. */
function block(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const [fence, written] = /^:{3,}\s*(.*?)(?:\s*:{3,})?$/.exec(textOf(state, line)) ?? [];
  if (!fence || state.sCount[line] - state.blkIndent > 3) return false;
  if (silent) return true;
  state.line = line + 1;
  if (!written) {
    if (blocks.at(-1)?.level === state.level - 1) return leaveBlock(state, line + 1, end, ':::');
    return Boolean(push(state, 'flag', line, 'These colons close no block.'));
  }
  const { kind, title } = blockOf(written);
  if (!kind) push(state, 'flag', line, `This block is set as plain text. The kinds are ${BLOCKS.join(', ')}.`);
  const opener = Object.assign(push(state, 'block_open', line, '', 1), { info: kind });
  push(state, 'inline', line, title).children = [];
  blocks.push(opener);
  parser.block.tokenize(state, line + 1, end);
  blocks.pop();
  if (opener.markup) state.line = opener.map![1];
  push(state, 'block_close', state.line - Number(opener.markup === ':::'), '', -1);
  if (opener.markup !== ':::') push(state, 'flag', line, 'This block is not closed. End it with a line of :::.');
  return true;
}

function notes(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const [start, text] = [startOf(state, line), textOf(state, line)];
  const [mark] = NOTES.exec(text) ?? [];
  if (!mark || (start > 0 && state.src[start - 1] !== '\n')) return false;
  // In lower case and in the middle of a sentence, it is a word that the wrapping put first.
  const inSentence = state.parentType === 'paragraph' && state.blkIndent === 0 && mark[0] === 'n' && mark !== text;
  if (silent) return !(inSentence && /[\p{L},;]$/u.test(textOf(state, line - 1)));
  push(state, 'notes', line);
  return resume(state, start + mark.length, line, end);
}

export function commentAt(text: string, start: number): Found | undefined {
  COMMENT.lastIndex = start;
  const found = COMMENT.exec(text);
  if (!found) return undefined;
  const { aside, note = aside } = found.groups!;
  return note === undefined || DIRECTIVE.test(note)
    ? {
        type: 'flag',
        content: 'Styles, backgrounds and directives for other tools are passed over.',
        end: COMMENT.lastIndex,
      }
    : { type: 'comment', content: note, end: COMMENT.lastIndex };
}

function comment(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const found = spanAt(state, line, end, commentAt);
  if (!found) return false;
  if (silent) return true;
  push(state, found.type, line, found.content);
  figures.fill('', line, found.last + 1);
  return resume(state, found.end, found.last, end);
}

/** In a formula of several lines, one that starts with + or = is not a list or a heading. */
function display(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const found = spanAt(state, line, end, displayAt);
  if (!found || found.last === line) return false;
  // The paragraph above may have opened a formula, which this line is in or closes.
  const marks = textOf(state, line).startsWith('$') ? /\$\$/ : /\$+|(?<!\\)\\[[\]()]/;
  if (silent) return state.getLines(state.line, line, 0, false).split(marks).length % 2 === 1;
  const lines = state.getLines(line, found.last + 1, state.blkIndent, false).trim();
  push(state, 'display', line, (displayAt(lines, 0) ?? found).content);
  return resume(state, found.end, found.last, end);
}

/** Pandoc takes macros with no dollars round them. */
function definition(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const text = textOf(state, line);
  if (silent || state.sCount[line] - state.blkIndent > 3 || DEFINITION.exec(text)?.index !== 0) return false;
  push(state, 'display', line, text);
  state.line = line + 1;
  return true;
}

/** Reads the blocks, puts each figure among them by its line, and flags the text that markdown-it would drop. */
function readBlocks(core: StateCore): void {
  const masked = core.src
    .replace(/^-(?=-{2,}[^\S\n]*$)/gm, DASH)
    .replace(INLINE_FORMULA, (formula) => formula.replace(/(?<!\\)\|/g, BAR));
  const state = new parser.block.State(masked, parser, core.env, []);
  [figures, blocks] = [[], []];
  for (let line = 0; line < state.lineMax; line++) takeFigure(state, line);
  parser.block.tokenize(state, 0, state.lineMax);
  const read = state.tokens.splice(0);
  const repeated = new Map<string, boolean>();
  for (const [label] of core.src.toLowerCase().matchAll(/\[[^[\]]*\]/g)) repeated.set(label, repeated.has(label));
  let [line, columns] = [0, 0];
  const figuresBefore = (end: number): void => {
    for (; line < end; line++) if (figures[line]) push(state, 'figure', line, figures[line]);
  };
  for (const token of read) {
    const { type, map } = token;
    if (map) figuresBefore(map[0]);
    if (type === 'fence') line = map![1];
    if (type === 'reference_definition') {
      const label = textOf(state, map![0])
        .toLowerCase()
        .replace(/^[^[]*|(?<=\]).*/g, '');
      if (label[1] === '^' || !repeated.get(label))
        push(state, 'flag', map![0], 'This line is not shown, as [name]: gives a link its address.');
    }
    if (type === 'tr_open') {
      const cells = textOf(state, map![0])
        .replace(/^[^|]*>\s*|^\||\|$/g, '')
        .split(/(?<!\\)\|/).length;
      if (state.tokens.at(-1)!.type === 'thead_open') columns = cells;
      if (cells > columns)
        push(state, 'flag', map![0], 'This row has more cells than the table’s heading, so its last are not shown.');
    }
    state.tokens.push(Object.assign(token, { content: unmasked(token.content) }));
  }
  figuresBefore(state.lineMax);
  core.tokens = state.tokens;
}

const parser = parserWithFormulas();
parser.core.ruler.at('block', readBlocks);
parser.inline.ruler.before('autolink', 'comment', inlineRule(commentAt));
for (const [name, rule] of Object.entries({ divider, block, notes, comment, display, definition }))
  parser.block.ruler.before('table', name, rule, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });

/** Every token's `map` starts with its line in the lecture, from 0, where the text starts at line `first`. */
export function parseMarkdown(text: string, first: number, env = {}): Token[] {
  const tokens = parser.parse(withPictureNames(text), env);
  let line = first;
  for (const token of tokens) {
    if (token.map) line = first + token.map[0];
    // reveal.js has a displayed formula put between backticks.
    const code = token.children?.length === 1 && token.children[0].type === 'code_inline' && token.children[0];
    const formula = code && displayAt(code.content, 0);
    if (formula && formula.end === code.content.length)
      Object.assign(code, { type: 'display', content: formula.content });
    for (const part of [token, ...(token.children ?? [])]) {
      part.map = [line, line + 1];
      part.content = withPictureData(part.content);
      for (const attribute of part.attrs ?? []) attribute[1] = withPictureData(String(attribute[1]));
      if (part !== token) line += part.type.endsWith('break') ? 1 : part.content.split('\n').length - 1;
    }
  }
  return tokens;
}
