// Pictures with words under them, and side by side.
import { textWidth, type Mark, type Picture } from './marks.ts';
import { PALETTES } from './palette.ts';

const LINE_HEIGHT = 1.4;

/** Breaks a text into lines that fit a picture's width. */
export function wrapped(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    // The guess at a text's width is made for the sans serif, which is wider.
    const fits = lines.length > 0 && 0.88 * textWidth(`${lines.at(-1)} ${word}`, size) <= width - 2 * size;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}

/** The first line is a heading. `room` is how many lines to leave room for, so that a series of pictures has one size. */
export function captioned({ width, height, marks }: Picture, lines: string[], room: number, size: number): Picture {
  const style = {
    kind: 'text',
    role: 'sentence',
    size,
    anchor: 'start',
    serif: true,
    fill: PALETTES.light.ink,
  } as const;
  const texts = lines.map((text, i): Mark => ({
    ...style,
    x: size,
    y: height + size / 3 + (i + 0.5) * LINE_HEIGHT * size,
    text,
    bold: i === 0,
  }));
  return { width, height: Math.ceil(height + (room && (room * LINE_HEIGHT + 1) * size)), marks: [...marks, ...texts] };
}

function shifted(mark: Mark, x: number, y: number): Mark {
  if (mark.kind !== 'path') return { ...mark, x: mark.x + x, y: mark.y + y };
  return { ...mark, lines: mark.lines.map((line) => line.map((point) => ({ x: point.x + x, y: point.y + y }))) };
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
    const frame: Mark = {
      kind: 'box',
      role: 'frame',
      x: width / 2,
      y: height / 2,
      width,
      height,
      radius: 6,
      stroke: PALETTES.light.rule,
      strokeWidth: 0.8,
    };
    const placed = row.flatMap(({ marks }, i) =>
      [frame, ...marks].map((mark) => shifted(mark, 1 + i * (width + GUTTER), top)),
    );
    top += height + GUTTER;
    return placed;
  });
  return { width, height: top - GUTTER + 1, marks };
}
