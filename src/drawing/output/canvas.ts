import { group } from 'd3-array';
import { BASELINE_DROP, SANS, SERIF, type BoxMark, type Mark, type PathMark, type TextMark } from '../marks.ts';
import { drawLines } from './lines.ts';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A draft leaves out text too small or too faint to read. */
const [SMALLEST_DRAFT_TEXT, FAINTEST_DRAFT_TEXT] = [7, 0.3];

/** A canvas prepares each size as a font of its own, so text that grows goes by half pixels, or in a draft by two. */
function fontOf({ bold, size, serif }: TextMark, draft: boolean): string {
  const step = draft ? 2 : 0.5;
  return `${bold ? 600 : 400} ${step * Math.round(size / step - 0.01)}px ${serif ? SERIF : SANS}`;
}

function paintText(context: Context, mark: TextMark): void {
  context.textAlign = !mark.anchor || mark.anchor === 'middle' ? 'center' : mark.anchor;
  context.fillStyle = mark.fill!;
  if (!mark.angle) return context.fillText(mark.text, mark.x, mark.y + mark.size * BASELINE_DROP);
  context.save();
  context.translate(mark.x, mark.y);
  context.rotate((mark.angle * Math.PI) / 180);
  context.fillText(mark.text, 0, mark.size * BASELINE_DROP);
  context.restore();
}

function setPath(context: Context, mark: PathMark | BoxMark): void {
  context.beginPath();
  if (mark.kind === 'box')
    return context.roundRect(mark.x - mark.width / 2, mark.y - mark.height / 2, mark.width, mark.height, mark.radius);
  drawLines(mark, context);
}

function paintShape(context: Context, mark: PathMark | BoxMark, scale: number, draft: boolean): void {
  setPath(context, mark);
  if (mark.fill) {
    context.fillStyle = mark.fill;
    context.fill();
  }
  if (!mark.stroke) return;
  context.strokeStyle = mark.stroke;
  if (mark.dash) context.setLineDash(mark.dash);
  const { strokeWidth = 1 } = mark;
  const square = mark.kind === 'path' && mark.square;
  const pixels = draft ? Math.floor(strokeWidth * scale) : Math.round(strokeWidth * scale);
  // Without a GPU, a line of one device pixel is many times quicker to draw than a wider one, so two go side by side.
  const thin = pixels <= (mark.dash ? 1 : 2) && (square || draft);
  context.lineWidth = thin ? 1 / scale : strokeWidth;
  context.lineCap = mark.kind === 'path' && !square ? 'round' : 'butt';
  context.lineJoin = square ? 'miter' : 'round';
  context.stroke();
  if (mark.dash) context.setLineDash([]);
  if (!thin || pixels < 2) return;
  context.translate(1 / scale, 1 / scale);
  setPath(context, mark);
  context.stroke();
  context.translate(-1 / scale, -1 / scale);
}

function paintTexts(context: Context, font: string, texts: TextMark[]): void {
  context.font = font;
  for (const text of texts) {
    context.globalAlpha = text.opacity ?? 1;
    paintText(context, text);
  }
}

/**
 * Paints marks over whatever the canvas holds, at `scale` device pixels to one of the scene's. A change of font is
 * slow, so a `draft` paints its text last, a font at a time. Its thin lines are whole pixels wide.
 */
export function paint(context: Context, marks: Mark[], scale: number, draft: boolean = false): void {
  context.setTransform(scale, 0, 0, scale, 0, 0);
  const waiting: TextMark[] = [];
  const flush = (): void =>
    group(waiting.splice(0), (text) => fontOf(text, draft)).forEach((texts, font) => paintTexts(context, font, texts));
  for (const mark of marks) {
    if (mark.kind !== 'text') {
      if (!draft && waiting.length > 0) flush();
      context.globalAlpha = mark.opacity ?? 1;
      paintShape(context, mark, scale, draft);
    } else if (!draft || (mark.size >= SMALLEST_DRAFT_TEXT && (mark.opacity ?? 1) >= FAINTEST_DRAFT_TEXT))
      waiting.push(mark);
  }
  flush();
  context.globalAlpha = 1;
}
