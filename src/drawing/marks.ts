// A picture is a list of marks with plain numbers and colours, so that SVG, canvas and TikZ all show the same thing.
import type { TreePart } from '../core/indexed/treePart.ts';
import { between } from './arithmetic.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A rectangle round its centre. */
export type Rect = Point & Size;

/** A rectangle by its sides. */
export type Box = Record<'left' | 'right' | 'top' | 'bottom', number>;

export function pointBetween(from: Point, to: Point, share: number): Point {
  return { x: between(from.x, to.x, share), y: between(from.y, to.y, share) };
}

export function rectOf({ left, right, top, bottom }: Box): Rect {
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: [number, number];
  opacity?: number;
  /** What it is a part of, in a word. TikZ has a style for each. */
  role?: string;
  /** Becomes `data-` attributes in a page. */
  data?: Record<string, number>;
}

/** The points of one unbroken line. */
export type Line = Point[];

/** Its ends are round unless it is `square`. */
export interface PathMark extends Paint {
  kind: 'path';
  lines: Line[];
  square?: boolean;
  /** The radius of each line's last corner. */
  corner?: number;
}

/** A radius of half its side makes it a disc. */
export interface BoxMark extends Rect, Paint {
  kind: 'box';
  radius: number;
}

export const isDisc = ({ width, height, radius }: BoxMark): boolean => width === height && width === 2 * radius;

/** One line of text, whose middle is at height y. It is turned about (x, y) by `angle`, in degrees clockwise. */
export interface TextMark extends Point, Paint {
  kind: 'text';
  text: string;
  size: number;
  anchor?: 'start' | 'middle' | 'end';
  serif?: boolean;
  bold?: boolean;
  angle?: number;
}

export type Mark = PathMark | BoxMark | TextMark;

export interface Picture extends Size {
  marks: Mark[];
  /** The points to one of its pixels, if it is made for print. */
  unit?: number;
  lowDetail?: boolean;
}

/** A rectangle where pointing means a part. */
export type Target = Rect & { part: TreePart };

export const SANS = "'Inter Variable', Inter, system-ui, sans-serif";
export const SERIF = "'Source Serif 4 Variable', 'Source Serif 4', Georgia, serif";
/** How far a text's baseline lies below its middle, in ems. */
export const BASELINE_DROP = 0.35;

export function disc(x: number, y: number, radius: number, paint: Paint): BoxMark {
  return { kind: 'box', x, y, width: 2 * radius, height: 2 * radius, radius, ...paint };
}

export function boxAt({ x, y, width, height }: Rect, radius: number, paint: Paint): BoxMark {
  return { kind: 'box', x, y, width, height, radius, ...paint };
}

/** A box that covers a whole picture, as its ground or its frame. */
export function boxOver({ width, height }: Size, radius: number, paint: Paint): BoxMark {
  return boxAt({ x: width / 2, y: height / 2, width, height }, radius, paint);
}

/** Lines with square ends. */
export function stroked(lines: Line[], stroke: string, strokeWidth: number, style?: Partial<PathMark>): PathMark {
  return { kind: 'path', lines, stroke, strokeWidth, square: true, ...style };
}

export function textAt({ x, y }: Point, text: string, size: number, style: Partial<TextMark>): TextMark {
  return { kind: 'text', x, y, text, size, ...style };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function segment(x0: number, y0: number, x1: number, y1: number): Line {
  return [
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ];
}

function emsOf(character: string): number {
  if (character > '\u2e7f' || 'MWmw@%'.includes(character)) return 1;
  if (' ,.ijlt'.includes(character)) return 0.34;
  return /\p{Lu}/u.test(character) ? 0.74 : 0.62;
}

/** A generous guess at a text's width, as layout also runs where no font can be measured. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * size;
}

/** Gathers strokes into one path for each colour, as a page draws a few long paths faster than many short ones. */
export class Strokes {
  private readonly paths = new Map<string, Line[]>();

  add(colour: string, line: Line): void {
    if (line.length < 2) return;
    const lines = this.paths.get(colour);
    if (lines) lines.push(line);
    else this.paths.set(colour, [line]);
  }

  marks(style: Partial<PathMark>): PathMark[] {
    return [...this.paths].map(([stroke, lines]) => ({ kind: 'path', lines, stroke, ...style }));
  }
}
