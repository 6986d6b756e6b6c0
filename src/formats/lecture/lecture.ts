// A lecture is Markdown: `---` between slides, `Note:` before notes, and a link to the app alone on a line for a figure.
import type { Token } from 'markdown-it';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { FIGURE_VIEWS } from '../links/link.ts';
import { parseMarkdown } from './markdown.ts';

/** A saved format. Front matter may state it, as `version: 1`, and a lecture that does not is of version 1. */
const LECTURE_VERSION = 1;
export const MAX_LECTURE_BYTES = 1_000_000;
export const MAX_SLIDES = 500;
export const UNTITLED = 'Untitled lecture';

interface FigureLine {
  link: string;
  line: number;
}

export interface Slide {
  /** Its first line in the lecture, from 1. The lines of its tokens count from here, from 0. */
  line: number;
  source: string;
  title: string;
  heading: Token[];
  body: Token[];
  notes: Token[];
  /** How many items its numbered lists have. */
  items: number;
  figures: FigureLine[];
  /** The figures under `Note:`, which stay off the projector. */
  noteFigures: FigureLine[];
}

export interface Lecture {
  text: string;
  title: string;
  slides: Slide[];
}

const FIGURE = /^\s*<?(?<address>(?:https?|file):[^\s#]*)?(?<link>#\/(?<view>[a-z]*)\S*?)>?\s*$/;
const NOTE = /^Notes?:[ \t]*/i;
const FRONT_MATTER = /^---[ \t]*\n(?:(?:[\w-]+:.*|[ \t]+.*)\n)+---[ \t]*(?:\n|$)/;

export function checkLectureSize(bytes: number): void {
  if (bytes > MAX_LECTURE_BYTES)
    throw new InputError(`This lecture is too long. The limit is ${grouped(MAX_LECTURE_BYTES)} bytes of text.`);
}

/** Whether each line is code, in which nothing has a meaning of its own. */
function fenced(lines: string[]): boolean[] {
  let fence: string | undefined;
  return lines.map((line) => {
    const marks = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    const inside = fence !== undefined || marks !== undefined;
    if (marks) fence = !fence ? marks : marks.startsWith(fence) ? undefined : fence;
    return inside;
  });
}

function titleOf(heading: Token[]): string {
  return (heading[1]?.children ?? []).map(({ content }) => content).join('');
}

function slideOf(lines: string[], line: number): Slide {
  const code = fenced(lines);
  const found = lines.findIndex((text, i) => !code[i] && NOTE.test(text));
  const noted = found < 0 ? lines.length : found;
  const [figures, noteFigures]: FigureLine[][] = [[], []];
  // A figure's line is left blank, so that the others keep their numbers.
  const prose = lines.map((written, i) => {
    const text = i === noted ? written.replace(NOTE, '') : written;
    const { address, link, view } = (!code[i] && FIGURE.exec(text)?.groups) || {};
    if (!link || (address && !FIGURE_VIEWS.includes(view))) return text;
    (i < noted ? figures : noteFigures).push({ link, line: line + i });
    return '';
  });
  const shown = parseMarkdown(prose.slice(0, noted).join('\n'));
  const notes = parseMarkdown('\n'.repeat(noted) + prose.slice(noted).join('\n'));
  const heading = shown[0]?.type === 'heading_open' ? shown.slice(0, 3) : [];
  const body = shown.slice(heading.length);
  return {
    line,
    source: lines.join('\n'),
    title: titleOf(heading),
    heading,
    body,
    notes,
    figures,
    noteFigures,
    items: body.filter(isStepItem).length,
  };
}

/** The items of a numbered list appear one at a time, each with any list inside it. */
export function isStepItem({ type, level, markup }: Token): boolean {
  return type === 'list_item_open' && level === 1 && /[.)]/.test(markup);
}

/** Throws an InputError past a limit. `known` slides are used again where their text and place have not changed. */
export function readLecture(written: string, known: Slide[] = []): Lecture {
  checkLectureSize(written.length);
  checkLectureSize(new TextEncoder().encode(written).length);
  const text = written.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [front = ''] = FRONT_MATTER.exec(text) ?? [];
  const [, version = LECTURE_VERSION] = /^version: *(\d+)/m.exec(front) ?? [];
  if (Number(version) > LECTURE_VERSION)
    throw new InputError(
      `This lecture is of version ${version}, and this release reads version ${LECTURE_VERSION}. Reload to update the app.`,
    );
  const lines = text.split('\n');
  const code = fenced(lines);
  const first = front.split('\n').length - 1;
  const starts = [
    first,
    ...lines.flatMap((line, i) => (i >= first && !code[i] && /^-{3,}\s*$/.test(line) ? i + 1 : [])),
  ];
  const stretches = starts
    .map((start, i) => ({ line: start + 1, lines: lines.slice(start, (starts[i + 1] ?? lines.length + 1) - 1) }))
    .filter(({ lines }) => lines.some((line) => line.trim()));
  if (stretches.length > MAX_SLIDES)
    throw new InputError(`This lecture has ${grouped(stretches.length)} slides, and the limit is ${MAX_SLIDES}.`);
  const byLine = new Map(known.map((slide) => [slide.line, slide]));
  const slides = (stretches.length > 0 ? stretches : [{ line: 1, lines: [''] }]).map(({ lines, line }) =>
    byLine.get(line)?.source === lines.join('\n') ? byLine.get(line)! : slideOf(lines, line),
  );
  return { text, slides, title: slides.find(({ title }) => title)?.title ?? UNTITLED };
}
