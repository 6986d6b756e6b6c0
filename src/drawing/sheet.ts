// Small pictures put together into one: words and trees, in rows, columns and frames.
import { max, sum } from 'd3-array';
import { indexTree } from '../core/indexed/indexedTree.ts';
import { stretchesOf } from '../core/lists.ts';
import { leafCount, levelCount, type RankedTree } from '../core/tree/tree.ts';
import type { Look, PartialLook } from './look.ts';
import { boxOver, textAt, textWidth, type Mark, type Paint, type Picture, type Size, type TextMark } from './marks.ts';
import { PALETTES, type Theme } from './palette.ts';
import { TYPE_PIXELS } from './paper.ts';
import { sceneOf } from './scene.ts';

const LINE = 16;
const GAP = 6;
const PAD = 4;

/** A picture's marks, scaled and then moved. */
export function placed({ marks }: Pick<Picture, 'marks'>, left: number, top: number, scale: number = 1): Mark[] {
  return marks.map((mark) => {
    const strokeWidth = mark.strokeWidth && mark.strokeWidth * scale;
    if (mark.kind === 'path') {
      const lines = mark.lines.map((line) => line.map(({ x, y }) => ({ x: left + x * scale, y: top + y * scale })));
      return { ...mark, strokeWidth, lines, corner: mark.corner && mark.corner * scale };
    }
    const moved = { strokeWidth, x: left + mark.x * scale, y: top + mark.y * scale };
    if (mark.kind === 'text') return { ...mark, ...moved, size: mark.size * scale };
    return { ...mark, ...moved, width: mark.width * scale, height: mark.height * scale, radius: mark.radius * scale };
  });
}

export function label(text: string, x: number, y: number, style?: Partial<TextMark>): TextMark {
  return { kind: 'text', x, y, text, size: TYPE_PIXELS, fill: PALETTES.light.ink, ...style };
}

function brokenIntoLines(words: string[], fits: (line: string) => boolean): string[] {
  return stretchesOf(words, (line, word) => fits([...line, word].join(' '))).map((line) => line.join(' '));
}

/** Centred text, broken into lines that fit `room`. */
export function words(text: string, room: number, style?: Partial<TextMark>): Picture {
  const longest = new RegExp(`[^ ]{1,${Math.max(1, Math.floor(room / textWidth('0', TYPE_PIXELS)))}}`, 'gu');
  const lines = brokenIntoLines(text.match(longest) ?? [], (line) => textWidth(line, TYPE_PIXELS) <= room);
  const width = max(lines, (line) => textWidth(line, TYPE_PIXELS)) ?? 0;
  const marks = lines.map((line, i) => label(line, width / 2, (i + 0.5) * LINE, style));
  return { width, height: lines.length * LINE, marks };
}

export function column(pictures: Picture[], gap: number = GAP, least: number = 0): Picture {
  const width = Math.max(least, ...pictures.map((one) => one.width));
  let y = 0;
  const marks = pictures.flatMap((one) =>
    placed(one, (width - one.width) / 2, (y += one.height + gap) - one.height - gap),
  );
  return { width, height: Math.max(0, y - gap), marks };
}

export function row(pictures: Picture[], gap: number = GAP): Picture {
  const height = max(pictures, (one) => one.height) ?? 0;
  let x = 0;
  const marks = pictures.flatMap((one) =>
    placed(one, (x += one.width + gap) - one.width - gap, (height - one.height) / 2),
  );
  return { width: Math.max(0, x - gap), height, marks };
}

/** Rows that fit `room`, each as full as it can be. */
export function flow(pictures: Picture[], room: number, gap: number = GAP): Picture {
  const rows = stretchesOf(pictures, (row, one) => sum(row, ({ width }) => width + gap) + one.width <= room);
  return column(rows.map((ones) => row(ones, gap)));
}

/** What a frame adds to a picture's width. */
export const FRAME = 2 * PAD;

/** A frame tells by its form alone: heavy for the one that is picked, and dashed for one that is not strong. */
export function frameStyle(picked?: boolean, dashed?: boolean, theme: Theme = 'light'): Paint {
  const { ink, rule } = PALETTES[theme];
  return { stroke: picked || dashed ? ink : rule, strokeWidth: picked ? 2.5 : 1, dash: dashed ? [5, 4] : undefined };
}

export function framed(picture: Picture, style: Paint = frameStyle()): Picture {
  const size = { width: picture.width + FRAME, height: picture.height + FRAME };
  return { ...size, marks: [...(style.stroke ? [boxOver(size, 7, style)] : []), ...placed(picture, PAD, PAD)] };
}

/** A tree with no axis and no matching object. */
export function bareTree(tree: RankedTree, look: PartialLook): Picture {
  return sceneOf(indexTree('weak', tree), { withAxis: false, withMatching: false, outline: false, ...look });
}

/** A bare tree at the size that its levels need. It shrinks only where that would pass `room`. */
export function smallTree(
  tree: RankedTree,
  room: number,
  look?: Partial<Look>,
  levels: number = levelCount(tree),
): Picture {
  const n = leafCount(tree);
  const width = n > 40 ? room : 22 + Math.min(17 * n, 100 + 7 * n);
  const height = 34 + 18 * Math.min(levels, 14);
  const scale = Math.min(1, room / width);
  const scene = bareTree(tree, { width, height, outline: n > 600, ...look });
  return { width: width * scale, height: height * scale, marks: placed(scene, 0, 0, scale) };
}

/** A bare tree in a box of a given size, with its lines and type shrunk to suit the box. */
export function treeInBox(tree: RankedTree, { width, height }: Size, theme: Theme): Picture {
  const n = leafCount(tree);
  const scale = Math.min(1, height / (28 + 13 * n), width / Math.min(32 + 17 * n, 80 + 8 * n));
  const scene = bareTree(tree, { width: width / scale, height: height / scale, theme });
  return { width, height, marks: placed(scene, 0, 0, scale) };
}

/** A whole figure: a heading over its parts, with a margin. `draw` is given the width between the margins. */
export function sheet(heading: string, width: number, draw: (room: number) => Picture[]): Picture {
  const room = width - FRAME;
  return framed(column([words(heading, room, { bold: true }), ...draw(room)], GAP, room), {});
}

/** A slide is enlarged by half, and a room reads nothing under 17 pixels. */
const SMALLEST_ON_SLIDE = 11.4;

/**
 * Enlarges each level that a room could not read, if its badge can then hold it. Other small numbers are left out, and
 * their tree still shows each level by its height and colour.
 */
export function forARoom(picture: Picture, scale: number = 1): Picture {
  const size = SMALLEST_ON_SLIDE / scale;
  const badges = picture.marks.flatMap((mark) => (mark.kind === 'box' && mark.data?.level ? mark : []));
  const marks = picture.marks.flatMap((mark) => {
    if (mark.kind !== 'text' || mark.size >= size || !mark.bold || !/^\d+$/.test(mark.text)) return mark;
    const badge = badges.find(({ x, y }) => x === mark.x && y === mark.y);
    const diagonal = Math.hypot(textWidth(mark.text, size), 0.75 * size);
    return badge && diagonal <= 0.85 * badge.width ? { ...mark, size } : [];
  });
  return { ...picture, marks };
}

const LINE_HEIGHT = 1.4;

/** Breaks a text into lines that fit a picture's width. */
export function wrapped(text: string, width: number, size: number): string[] {
  // The guess at a text's width is made for the sans serif, which is wider.
  return brokenIntoLines(text.split(' '), (line) => 0.88 * textWidth(line, size) <= width - 2 * size);
}

/** The first line is a heading. `room` is how many lines to leave room for, so that a series of pictures has one size. */
export function captioned({ width, height, marks }: Picture, lines: string[], room: number, size: number): Picture {
  const style = { role: 'sentence', anchor: 'start', serif: true, fill: PALETTES.light.ink } as const;
  const texts = lines.map((text, i) =>
    textAt({ x: size, y: height + size / 3 + (i + 0.5) * LINE_HEIGHT * size }, text, size, { ...style, bold: i === 0 }),
  );
  return { width, height: Math.ceil(height + (room && (room * LINE_HEIGHT + 1) * size)), marks: [...marks, ...texts] };
}

export const GUTTER = 6;

/** The width of each of some columns that share a width. */
export function columnWidth(width: number, columns: number): number {
  return (width - 2 - (columns - 1) * GUTTER) / columns;
}

/** Rows of pictures, each in a frame. Those of a row have one size. */
export function inRows(rows: Picture[][], width: number): Picture {
  let top = 1;
  const marks = rows.flatMap((row) => {
    const { width, height } = row[0];
    const frame = boxOver(row[0], 6, { role: 'frame', stroke: PALETTES.light.rule, strokeWidth: 0.8 });
    const cells = row.flatMap(({ marks }, i) => placed({ marks: [frame, ...marks] }, 1 + i * (width + GUTTER), top));
    top += height + GUTTER;
    return cells;
  });
  return { width, height: top - GUTTER + 1, marks };
}
