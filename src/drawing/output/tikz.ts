import {
  BASELINE_DROP,
  rounded,
  type BoxMark,
  type Mark,
  type PathMark,
  type Picture,
  type TextMark,
} from '../marks.ts';
import { drawLines, type PathContext } from './lines.ts';
import { MISSING, texText } from './texText.ts';

/** TeX's points to a pixel. */
const UNIT = 0.75;
/** TikZ takes quadratic time over one path, so a long one is drawn in parts. */
const LINES_A_PATH = 20;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

const length = (pixels: number): string => `${rounded(pixels * UNIT)}pt`;
const point = (x: number, y: number): string => `(${rounded(x)},${rounded(y)})`;
const colourName = (colour: string): string => `rst${colour.slice(1)}`;

function styleOf(mark: PathMark | BoxMark | TextMark, ...more: (string | false | undefined)[]): string {
  const { fill, stroke, strokeWidth = 1, dash, opacity = 1 } = mark;
  return [
    fill && `${mark.kind === 'text' ? 'text' : 'fill'}=${colourName(fill)}`,
    stroke && `draw=${colourName(stroke)}, line width=${length(strokeWidth)}`,
    dash && `dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
    opacity < 1 && `opacity=${rounded(opacity)}`,
    ...more,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The lines of a path in TikZ's words. */
function linesOf(mark: PathMark): string[] {
  const lines: string[] = [];
  let [lastX, lastY] = [0, 0];
  const extend = (words: string, x: number, y: number): void => {
    lines[lines.length - 1] += words + point(x, y);
    [lastX, lastY] = [x, y];
  };
  const context: PathContext = {
    moveTo(x, y) {
      lines.push('');
      extend('', x, y);
    },
    lineTo: (x, y) => extend(' -- ', x, y),
    bezierCurveTo: (x1, y1, x2, y2, x, y) => extend(` .. controls ${point(x1, y1)} and ${point(x2, y2)} .. `, x, y),
    // TikZ has only cubic curves, whose controls lie two thirds of the way to a quadratic one's.
    quadraticCurveTo: (cx, cy, x, y) =>
      context.bezierCurveTo((lastX + 2 * cx) / 3, (lastY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y),
    closePath() {},
  };
  drawLines(mark, context);
  return lines;
}

function pathCommands(mark: PathMark): string[] {
  const style = styleOf(mark, !mark.square && 'line cap=round');
  const lines = linesOf(mark);
  return Array.from({ length: Math.ceil(lines.length / LINES_A_PATH) }, (_, i) => {
    return `\\path[${style}]\n  ${lines.slice(i * LINES_A_PATH, (i + 1) * LINES_A_PATH).join('\n  ')};`;
  });
}

function boxCommand(mark: BoxMark): string {
  const { x, y, width, height, radius } = mark;
  if (width === height && width === 2 * radius)
    return `\\path[${styleOf(mark)}] ${point(x, y)} circle[radius=${length(radius)}];`;
  const style = styleOf(mark, radius > 0 && `rounded corners=${length(radius)}`);
  return `\\path[${style}] ${point(x - width / 2, y - height / 2)} rectangle ${point(x + width / 2, y + height / 2)};`;
}

/** Text is scaled from 10pt, as TeX's own fonts come in only a few sizes. Its serif digits are wider than the app's. */
function textCommand(mark: TextMark): string {
  const { x, y, text, serif, bold, angle = 0, anchor = 'middle' } = mark;
  const size = mark.size * (serif && bold ? 0.92 : 1);
  const drop = size * BASELINE_DROP;
  const style = styleOf(
    mark,
    `anchor=${ANCHORS[anchor]}`,
    `scale=${rounded((size * UNIT) / 10)}`,
    angle !== 0 && `rotate=${rounded(-angle)}`,
  );
  const turn = (angle * Math.PI) / 180;
  const font = `${serif ? '\\rmfamily' : '\\sffamily'}${bold ? '\\bfseries' : ''}`;
  return `\\node[${style}] at ${point(x - drop * Math.sin(turn), y + drop * Math.cos(turn))} {${font} ${texText(text)}};`;
}

function commandsOf(mark: Mark): string | string[] {
  if (mark.kind === 'path') return pathCommands(mark);
  return mark.kind === 'box' ? boxCommand(mark) : textCommand(mark);
}

/** A LaTeX document of one picture. The picture needs only the tikz package, so it can be pasted into another. */
export function toTikz({ width, height, marks }: Picture, title: string): string {
  const body = marks.flatMap(commandsOf).join('\n');
  const colours = new Set((marks as BoxMark[]).flatMap(({ fill, stroke }) => [fill, stroke]));
  return [
    `% ${title}.`,
    '% Compile this file with pdflatex, or paste the tikzpicture into a document that loads tikz.',
    '% To fit it to a page, put it in \\resizebox{\\linewidth}{!}{...}.',
    '\\documentclass[tikz]{standalone}',
    '\\begin{document}',
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line join=round, inner sep=0pt, outer sep=0pt,`,
    '  font=\\fontsize{10}{12}\\selectfont]',
    ...(body.includes(MISSING)
      ? ['% With a font that has these characters, change {?} to {#1}.', `\\providecommand{${MISSING}}[1]{?}`]
      : []),
    ...[...colours].flatMap((colour) =>
      colour ? `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}` : [],
    ),
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    body,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
