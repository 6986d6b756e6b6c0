// Pictures with words under them, and side by side.
import { boxOver, textAt, textWidth, type Picture } from './marks.ts';
import { PALETTES } from './palette.ts';
import { brokenIntoLines, placed } from './sheet.ts';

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
