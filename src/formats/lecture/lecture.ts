// A lecture is Markdown: `---` between slides, `Note:` before notes, and a link to the app alone on a line for a figure.
import type { Token } from 'markdown-it';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/words.ts';
import { isAnswer } from './blocks.ts';
import { isFormula, takeDefinitions, type Macros } from './formulas.ts';
import { readFrontMatter } from './frontMatter.ts';
import { parseMarkdown } from './markdown.ts';

export const MAX_LECTURE_BYTES = 1_000_000;
export const MAX_SLIDES = 500;
export const UNTITLED = 'Untitled lecture';

export interface FigureLine {
  link: string;
  line: number;
  /** In a hint or a solution: how many of the slide's items must have appeared before it does. */
  after?: number;
  /** Among hints and solutions, a page draws it where it is written, and otherwise under the text. */
  inText?: true;
}

/** Something that the editor tells the writer about a line. */
export interface Flag {
  line: number;
  text: string;
}

export interface Slide {
  /** Its first line in the lecture, from 1. */
  line: number;
  source: string;
  /** The macros and the named links that it takes from the rest of the lecture, as text to compare. */
  context: string;
  /** The macros that are defined where it starts, and where it ends. */
  macros: { before: Macros; after: Macros };
  title: string;
  heading: Token[];
  body: Token[];
  notes: Token[];
  /** How many presses its text takes: one for each numbered item, hint and solution. */
  items: number;
  figures: FigureLine[];
  /** The figures among its notes, which stay off the projector. */
  noteFigures: FigureLine[];
  /** What was passed over in reading it. */
  flags: Flag[];
}

export interface Lecture {
  text: string;
  title: string;
  slides: Slide[];
  /** The addresses of named links and pictures, wherever they are defined. They lack a large picture's data. */
  references?: Record<string, { href: string }>;
}

export function checkLectureSize(bytes: number): void {
  if (bytes > MAX_LECTURE_BYTES)
    throw new InputError(`This lecture is too long. The limit is ${grouped(MAX_LECTURE_BYTES)} bytes of text.`);
}

export const lineOf = ({ map }: Token): number => map![0] + 1;
export const withChildren = (tokens: Token[]): Token[] => tokens.flatMap((token) => [token, ...(token.children ?? [])]);

/** Gives each formula the macros defined so far, and returns the last of them. Those of a comment stay in it. */
function defineMacros(tokens: Token[], macros: Macros): Macros {
  for (const token of withChildren(tokens)) {
    if (isFormula(token)) ({ tex: token.content, macros } = takeDefinitions(token.content, macros));
    if (isFormula(token) || token.type === 'comment') token.meta = { macros };
  }
  return macros;
}

function commentNotes({ content, map, meta }: Token): Token[] {
  const [, indent = ''] = /\n([ \t]*)\S/.exec(content) ?? [];
  const tokens = parseMarkdown(content.replaceAll(`\n${indent}`, '\n').replace(/^ +/, ''), map![0]);
  defineMacros(tokens, meta!.macros as Macros);
  return tokens;
}

function isUnseen(token: Token): boolean {
  const blank = (isFormula(token) || /^(text|softbreak)$/.test(token.type)) && !token.content.trim();
  return blank || /^(flag|comment|notes)$/.test(token.type);
}

/** Leaves out what shows nothing, such as a paragraph that only defines macros. */
function seen(tokens: Token[]): Token[] {
  const isEmpty = (i: number): boolean =>
    tokens[i]?.type === 'paragraph_open' && tokens[i + 1].children!.every(isUnseen);
  for (const token of tokens) token.children &&= token.children.filter(({ type }) => !/^(flag|comment)$/.test(type));
  return tokens.filter((token, i) => !isUnseen(token) && ![i, i - 1, i - 2].some(isEmpty));
}

/** Notes are the comments, the blocks of that name, and what follows `Note:` to the end of its block or slide. */
function splitNotes(tokens: Token[]): { shown: Token[]; notes: Token[] } {
  const [shown, notes]: Token[][] = [[], []];
  let [depth, notesDepth] = [0, Infinity];
  let comments: Token[] = [];
  for (const token of tokens) {
    if (token.nesting > 0) depth++;
    if (token.type === 'block_open' && token.info === 'notes') notesDepth = Math.min(notesDepth, depth);
    if (token.type === 'notes') notesDepth = Math.min(notesDepth, depth + 0.5);
    const closesRound = token.nesting < 0 && depth < notesDepth;
    (notesDepth < Infinity && !closesRound ? notes : shown).push(token);
    if (token.nesting < 0 && depth-- <= notesDepth) notesDepth = Infinity;
    for (const part of withChildren([token])) if (part.type === 'comment') comments.push(part);
    if (depth > 0) continue;
    for (const note of comments.flatMap(commentNotes)) notes.push(note);
    comments = [];
  }
  return { shown, notes };
}

/** Marks each token with how many presses it waits for. A list inside an item, a hint or a solution appears with it. */
function inOrder(tokens: Token[], marp?: boolean): { tokens: Token[]; items: number; figures: FigureLine[] } {
  const open: Token[] = [];
  const figures: FigureLine[] = [];
  const inText = tokens.some(isAnswer) || undefined;
  let items = 0;
  for (const token of tokens) {
    const { type, markup, content, nesting } = token;
    // Marp brings the items of a list with stars one at a time too.
    const numbered = type === 'list_item_open' && (/[.)]/.test(markup) || (marp && markup === '*'));
    const free = numbered && open.slice(0, -1).every((round) => round.type === 'block_open' && !isAnswer(round));
    if (free || isAnswer(token)) items++;
    token.meta = { ...token.meta, after: items };
    if (type === 'figure') {
      token.meta.index = figures.length;
      figures.push({ link: content, line: lineOf(token), after: open.some(isAnswer) ? items : undefined, inText });
    }
    if (nesting > 0) open.push(token);
    if (nesting < 0) open.pop();
  }
  return { tokens: tokens.filter(({ type }) => inText || type !== 'figure'), items, figures };
}

function slideOf(tokens: Token[], place: Pick<Slide, 'line' | 'source' | 'context' | 'macros'>, marp?: boolean): Slide {
  const parts = splitNotes(tokens);
  const flags = withChildren([...parts.shown, ...parts.notes])
    .filter(({ type }) => type === 'flag')
    .map((token) => ({ line: lineOf(token), text: token.content }));
  const [shown, notes] = [inOrder(seen(parts.shown), marp), inOrder(seen(parts.notes))];
  const heading = shown.tokens[0]?.type === 'heading_open' ? shown.tokens.slice(0, 3) : [];
  for (const token of withChildren(shown.tokens.slice(heading.length))) {
    // Under a title, the next heading is a subtitle. In Marp, a line ends where it was written to.
    if (token.tag === 'h2' && heading[0]?.tag === 'h1') token.tag = 'h3';
    if (token.type === 'softbreak' && marp) token.type = 'hardbreak';
  }
  const words = heading[1]?.children!.map(({ content }) => content) ?? [];
  return {
    ...place,
    title: words.join('').trim(),
    heading,
    body: shown.tokens.slice(heading.length),
    notes: notes.tokens,
    items: shown.items,
    figures: shown.figures,
    noteFigures: notes.figures,
    flags,
  };
}

/** Throws an InputError past a limit. `known` slides are used again where nothing that they depend on has changed. */
export function readLecture(written: string, known: Slide[] = []): Lecture {
  checkLectureSize(written.length);
  checkLectureSize(new TextEncoder().encode(written).length);
  const text = written.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const lines = text.split('\n');
  const front = readFrontMatter(text);
  const env = { references: {} };
  const all = [{ start: front.lines, end: lines.length, tokens: [] as Token[] }];
  let begun = false;
  for (const token of parseMarkdown(lines.slice(front.lines).join('\n'), front.lines, env)) {
    const { type, level, tag, map } = token;
    const ruler = type === 'divider' || (front.marp && type === 'hr' && level === 0);
    if (ruler || (begun && type === 'heading_open' && level === 0 && front.dividing.includes(Number(tag[1])))) {
      all.at(-1)!.end = map![0];
      all.push({ start: map![0] + (ruler ? 1 : 0), end: lines.length, tokens: [] });
    }
    if (!ruler) all.at(-1)!.tokens.push(token);
    begun = !ruler && (begun || !isUnseen(token));
  }
  const stretches = all.filter(({ start, end }) => lines.slice(start, end).some((line) => line.trim()));
  if (stretches.length > MAX_SLIDES)
    throw new InputError(`This lecture has ${grouped(stretches.length)} slides, and the limit is ${MAX_SLIDES}.`);
  if (stretches.length === 0) stretches.push({ start: 0, end: 0, tokens: [] });
  const byLine = new Map(known.map((slide) => [slide.line, slide]));
  const shared = JSON.stringify([env.references, front.flag, front.marp]);
  let { macros } = front;
  const slides = stretches.map(({ start, end, tokens }, i) => {
    const [line, source, context] = [start + 1, lines.slice(start, end).join('\n'), shared + JSON.stringify(macros)];
    const before = macros;
    macros = defineMacros(tokens, macros);
    const old = byLine.get(line);
    if (old?.source === source && old.context === context) return old;
    const slide = slideOf(tokens, { line, source, context, macros: { before, after: macros } }, front.marp);
    if (i === 0 && front.flag) slide.flags.unshift({ line: 1, text: front.flag });
    return slide;
  });
  const title = slides.find(({ title }) => title)?.title ?? (front.title || UNTITLED);
  return { text, title, slides, references: env.references };
}
