import { range, rollup, sum } from 'd3-array';
import { BASELINE_DROP, isDisc, rounded, type Line, type Mark, type Picture, type TextMark } from '../marks.ts';
import { PALETTES } from '../palette.ts';
import { bendOf } from './lines.ts';
import { MISSING, texText } from './texText.ts';

/** TikZ takes quadratic time over one path, so a long one is drawn in parts. */
const LINES_A_PATH = 20;
/** Of TeX Live's 5,000,000 words of memory, LaTeX takes 1,900,000, and the document round the picture needs some. */
const SPARE_WORDS = 2_400_000;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
const { ink, quiet, rule, paper, well, future } = PALETTES.light;
const COLOUR_NAMES = new Map(
  Object.entries({ ink, quiet, rule, paper, well, future }).map(([name, colour]) => [colour, name]),
);

const point = (x: number, y: number): string => `(${rounded(x)},${rounded(y)})`;
const colourName = (colour: string): string => `rst${COLOUR_NAMES.get(colour) ?? colour.slice(1)}`;

function styleName({ role, kind }: Mark): string {
  return `rst ${role ?? 'other'}${kind === 'text' ? ' text' : ''}`;
}

/** Text is scaled from 10pt, as TeX's fonts come in few sizes. TeX's bold digits are wider, so bold text shrinks. */
const sizeOf = ({ size, serif, bold }: TextMark): number => size * (serif && bold ? 0.92 : 1);

function optionsOf(mark: Mark, unit: number): string[] {
  const { fill, stroke, strokeWidth = 1, dash, opacity = 1 } = mark;
  const length = (pixels: number): string => `${rounded(pixels * unit)}bp`;
  const isText = mark.kind === 'text';
  return [
    isText && 'rst text',
    isText && mark.bold && 'rst bold',
    isText && `anchor=${ANCHORS[mark.anchor ?? 'middle']}`,
    isText && `scale=${rounded((sizeOf(mark) * unit) / 10)}`,
    isText && mark.angle && `rotate=${rounded(-mark.angle)}`,
    mark.kind === 'path' && !mark.square && 'line cap=round',
    mark.kind === 'box' && mark.radius > 0 && !isDisc(mark) && `rounded corners=${length(mark.radius)}`,
    fill && `${isText ? 'text' : 'fill'}=${colourName(fill)}`,
    stroke && `draw=${colourName(stroke)}`,
    stroke && `line width=${length(strokeWidth)}`,
    dash && `dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
    opacity < 1 && `opacity=${rounded(opacity)}`,
  ].filter((option): option is string => Boolean(option));
}

function lineText(line: Line, corner: number = 0): string {
  const points = line.map(({ x, y }) => point(x, y));
  const bend = bendOf(line, corner);
  if (!bend) return points.join(' -- ');
  // TikZ has only cubic curves, whose controls lie two thirds of the way to a quadratic one's.
  const tip = line.at(-2)!;
  const controls = bend.map(({ x, y }) => point((x + 2 * tip.x) / 3, (y + 2 * tip.y) / 3));
  const [enter, leave] = bend.map(({ x, y }) => point(x, y));
  return points.with(-2, `${enter} .. controls ${controls.join(' and ')} .. ${leave}`).join(' -- ');
}

function commandsOf(mark: Mark, style: string): string | string[] {
  if (mark.kind === 'path') {
    const lines = mark.lines.filter((line) => line.length > 0).map((line) => lineText(line, mark.corner));
    const parts = range(0, lines.length, LINES_A_PATH).map((first) => lines.slice(first, first + LINES_A_PATH));
    return parts.map((part) => `\\path[${style}]\n  ${part.join('\n  ')};`);
  }
  const { x, y } = mark;
  if (mark.kind === 'text') {
    const [drop, turn] = [sizeOf(mark) * BASELINE_DROP, ((mark.angle ?? 0) * Math.PI) / 180];
    return `\\node[${style}] at ${point(x - drop * Math.sin(turn), y + drop * Math.cos(turn))} {${texText(mark.text)}};`;
  }
  const { width, height, radius } = mark;
  if (isDisc(mark)) return `\\path[${style}] ${point(x, y)} circle[radius=${rounded(radius)}];`;
  return `\\path[${style}] ${point(x - width / 2, y - height / 2)} rectangle ${point(x + width / 2, y + height / 2)};`;
}

/** A generous guess at the share of pdflatex's usual memory that a picture takes. */
export function texLoad({ marks }: Picture): number {
  const words = sum(marks, (mark) => {
    if (mark.kind === 'path') return 300 + sum(mark.lines, (line) => 22 * line.length + (mark.corner ? 60 : 0));
    return 600 + (mark.kind === 'text' ? 2 * mark.text.length : 0);
  });
  return words / SPARE_WORDS;
}

/** A LaTeX document of one picture. The picture needs only the tikz package, so it can be pasted into another. */
export function toTikz({ width, height, marks, unit = 0.75 }: Picture, title: string): string {
  const options = new Map(marks.map((mark) => [mark, optionsOf(mark, unit)]));
  const sharedBy = (own: Mark[]): string[] =>
    options.get(own[0])!.filter((option) => own.every((mark) => options.get(mark)!.includes(option)));
  // A style holds what all of its marks share. It comes last in each, so whatever is added to it prevails.
  const styles = rollup(marks, sharedBy, styleName);
  const commands = marks.flatMap((mark) => {
    const own = options.get(mark)!.filter((option) => !styles.get(styleName(mark))!.includes(option));
    return commandsOf(mark, [...own, styleName(mark)].join(', '));
  });
  const colours = new Set(marks.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()));
  const side = `${Number(unit.toFixed(5))}bp`;
  return [
    `% ${title.replace(/\s/g, ' ')}.`,
    '% Compile this file with pdflatex, or paste the tikzpicture into a document that loads tikz, whose font it takes.',
    '\\documentclass[tikz]{standalone}',
    '\\begin{document}',
    `\\begin{tikzpicture}[x=${side}, y=-${side}, line join=round, inner sep=0pt, outer sep=0pt,`,
    '  % Each style restyles all of its kind.',
    '  rst text/.style={font=\\fontsize{10}{12}\\selectfont},',
    '  rst bold/.style={node font=\\bfseries},',
    ...Array.from(styles, ([name, shared]) => `  ${name}/.style={${shared.join(', ')}},`),
    ']',
    ...(commands.some((command) => command.includes(MISSING))
      ? ['% With a font that has these characters, change {?} to {#1}.', `\\providecommand{${MISSING}}[1]{?}%`]
      : []),
    ...Array.from(colours, (colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    commands.join('\n'),
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
