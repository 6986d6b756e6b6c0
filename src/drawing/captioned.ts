// Pictures with words under them, and side by side.
import type { Narration } from '../text/wording.ts';
import { textWidth, type Mark, type Picture } from './marks.ts';
import { PALETTES } from './palette.ts';

const MARGIN = 20;
const LINE_HEIGHT = 1.4;

/** A heading, and then a sentence broken into lines that fit a picture's width. */
export function captionLines({ heading, sentence }: Narration, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(' ')) {
    // The guess at a text's width is made for the sans serif, which is wider.
    const fits = lines.length > 0 && 0.85 * textWidth(`${lines.at(-1)} ${word}`, size) <= width - 2 * MARGIN;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return [heading, ...lines];
}

/** `room` is how many lines to leave room for, so that a series of pictures has one size. */
export function captioned({ width, height, marks }: Picture, lines: string[], room: number, size: number): Picture {
  const texts = lines.map((text, i): Mark => {
    const y = height + MARGIN / 2 + (i + 0.5) * LINE_HEIGHT * size;
    return {
      kind: 'text',
      x: MARGIN,
      y,
      text,
      size,
      anchor: 'start',
      serif: true,
      bold: i === 0,
      fill: PALETTES.light.ink,
    };
  });
  return { width, height: Math.ceil(height + room * LINE_HEIGHT * size + MARGIN), marks: [...marks, ...texts] };
}

function shifted(mark: Mark, x: number, y: number): Mark {
  if (mark.kind !== 'path') return { ...mark, x: mark.x + x, y: mark.y + y };
  return { ...mark, lines: mark.lines.map((line) => line.map((point) => ({ x: point.x + x, y: point.y + y }))) };
}

/** Pictures of one size, in rows, each in a frame. */
export function sideBySide(pictures: Picture[], columns: number): Picture {
  const GUTTER = 12;
  const { width, height } = pictures[0];
  const frame: Mark = {
    kind: 'box',
    x: width / 2,
    y: height / 2,
    width,
    height,
    radius: 10,
    stroke: PALETTES.light.rule,
    strokeWidth: 1,
  };
  return {
    width: Math.min(columns, pictures.length) * (width + GUTTER) + GUTTER,
    height: Math.ceil(pictures.length / columns) * (height + GUTTER) + GUTTER,
    marks: pictures.flatMap(({ marks }, i) =>
      [frame, ...marks].map((mark) =>
        shifted(mark, GUTTER + (i % columns) * (width + GUTTER), GUTTER + Math.floor(i / columns) * (height + GUTTER)),
      ),
    ),
  };
}
