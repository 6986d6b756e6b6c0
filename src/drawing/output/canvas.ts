import { BASELINE_DROP, isDisc, SANS, SERIF, type Mark, type Picture, type TextMark } from '../marks.ts';
import { drawLines } from './lines.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Shape = Exclude<Mark, TextMark>;

/** The styles last given to a context. Setting one is slow even when it does not change. */
interface Styles {
  opacity?: number;
  fill?: string;
  stroke?: string;
  width?: number;
  square?: boolean;
  anchor?: CanvasTextAlign;
  font?: number;
}

/** Low detail leaves out text that is smaller or fainter than this. */
const [SMALLEST_TEXT, FAINTEST_TEXT] = [7, 0.3];

/** A canvas prepares a new font for each size, so sizes are rounded to half a pixel, or to two in low detail. */
function fontSize({ size }: TextMark, lowDetail: boolean): number {
  const step = lowDetail ? 2 : 0.5;
  return step * Math.round(size / step - 0.01);
}

/** A key that is equal for two texts exactly when they have the same font. */
function fontKey(text: TextMark, lowDetail: boolean): number {
  return 8 * fontSize(text, lowDetail) + (text.bold ? 2 : 0) + (text.serif ? 1 : 0);
}

function setPaint(context: Context, set: Styles, { opacity = 1, fill }: Mark): void {
  if (opacity !== set.opacity) context.globalAlpha = set.opacity = opacity;
  if (fill && fill !== set.fill) context.fillStyle = set.fill = fill;
}

function paintText(context: Context, set: Styles, mark: TextMark, lowDetail: boolean): void {
  setPaint(context, set, mark);
  const font = fontKey(mark, lowDetail);
  if (font !== set.font)
    context.font = `${mark.bold ? 600 : 400} ${fontSize(mark, lowDetail)}px ${mark.serif ? SERIF : SANS}`;
  set.font = font;
  const anchor = !mark.anchor || mark.anchor === 'middle' ? 'center' : mark.anchor;
  if (anchor !== set.anchor) context.textAlign = set.anchor = anchor;
  if (!mark.angle) return context.fillText(mark.text, mark.x, mark.y + mark.size * BASELINE_DROP);
  context.save();
  context.translate(mark.x, mark.y);
  context.rotate((mark.angle * Math.PI) / 180);
  context.fillText(mark.text, 0, mark.size * BASELINE_DROP);
  context.restore();
}

function setPath(context: Context, mark: Shape): void {
  context.beginPath();
  if (mark.kind === 'path') drawLines(mark, context);
  else if (isDisc(mark)) context.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
  else context.roundRect(mark.x - mark.width / 2, mark.y - mark.height / 2, mark.width, mark.height, mark.radius);
}

function paintShape(context: Context, set: Styles, mark: Shape, scale: number, lowDetail: boolean): void {
  const { fill, stroke, dash, strokeWidth = 1 } = mark;
  setPaint(context, set, mark);
  setPath(context, mark);
  if (fill) context.fill();
  if (!stroke) return;
  const square = mark.kind === 'path' && mark.square === true;
  const pixels = lowDetail ? Math.floor(strokeWidth * scale) : Math.round(strokeWidth * scale);
  // Without a GPU, a line of one device pixel is many times quicker to draw than a wider one, so two go side by side.
  const thin = pixels <= (dash ? 1 : 2) && (square || lowDetail);
  const width = thin ? 1 / scale : strokeWidth;
  if (stroke !== set.stroke) context.strokeStyle = set.stroke = stroke;
  if (width !== set.width) context.lineWidth = set.width = width;
  const blunt = square || mark.kind === 'box';
  if (blunt !== set.square) [context.lineCap, context.lineJoin] = blunt ? ['butt', 'miter'] : ['round', 'round'];
  set.square = blunt;
  if (dash) context.setLineDash(dash);
  context.stroke();
  if (dash) context.setLineDash([]);
  if (!thin || pixels < 2) return;
  context.translate(1 / scale, 1 / scale);
  setPath(context, mark);
  context.stroke();
  context.translate(-1 / scale, -1 / scale);
}

/**
 * Paints a picture over whatever the canvas holds, at `scale` device pixels to one of the scene's. A change of font is
 * slow, so each run of texts is painted a font at a time, and in low detail all text comes last, and thin lines are
 * whole pixels wide.
 */
export function paint(context: Context, { marks, lowDetail = false }: Picture, scale: number): void {
  context.setTransform(scale, 0, 0, scale, 0, 0);
  const set: Styles = {};
  const waiting: TextMark[] = [];
  const flush = (): void => {
    waiting.sort((a, b) => fontKey(a, lowDetail) - fontKey(b, lowDetail));
    for (const text of waiting.splice(0)) paintText(context, set, text, lowDetail);
  };
  for (const mark of marks) {
    if (mark.kind !== 'text') {
      if (!lowDetail && waiting.length > 0) flush();
      paintShape(context, set, mark, scale, lowDetail);
    } else if (!lowDetail || (mark.size >= SMALLEST_TEXT && (mark.opacity ?? 1) >= FAINTEST_TEXT)) waiting.push(mark);
  }
  flush();
  context.globalAlpha = 1;
}

/** The largest canvas that every browser supports. The limit comes from iOS. */
export const SAFE_CANVAS_PIXELS = 4096 * 4096;

/** A new canvas, or undefined if it is too large. Some browsers fail silently, with a canvas that stays blank. */
export function newCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D | undefined {
  try {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    context.fillRect(0, 0, 1, 1);
    const [, , , alpha] = context.getImageData(0, 0, 1, 1).data;
    context.clearRect(0, 0, 1, 1);
    return alpha > 0 ? context : undefined;
  } catch {
    return undefined;
  }
}

let roomy: boolean | undefined;

/** Whether this browser supports a canvas of more than `SAFE_CANVAS_PIXELS`. */
export function allowsLargerCanvas(): boolean {
  return (roomy ??= newCanvas(4097, 4096) !== undefined);
}
