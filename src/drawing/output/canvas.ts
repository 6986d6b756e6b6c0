import { BASELINE_DROP, SANS, SERIF, type BoxMark, type Mark, type PathMark, type TextMark } from '../marks.ts';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const SMALLEST_HASTY_TEXT = 7;

/** A canvas prepares each size as a font of its own, so text that grows goes by half pixels, or hastily by whole ones. */
function fontOf({ bold, size, serif }: TextMark, hasty: boolean): string {
  return `${bold ? 600 : 400} ${hasty ? Math.round(size) : Math.round(2 * size) / 2}px ${serif ? SERIF : SANS}`;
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

function trace(context: Context, mark: PathMark | BoxMark): void {
  context.beginPath();
  if (mark.kind === 'box')
    return context.roundRect(mark.x - mark.width / 2, mark.y - mark.height / 2, mark.width, mark.height, mark.radius);
  for (const line of mark.lines) {
    for (let i = 0; i < line.length; i++) {
      const { x, y, control } = line[i];
      if (control) context.quadraticCurveTo(control.x, control.y, x, y);
      else if (i > 0) context.lineTo(x, y);
      else context.moveTo(x, y);
    }
  }
}

function paintShape(context: Context, mark: PathMark | BoxMark, scale: number, hasty: boolean): void {
  trace(context, mark);
  if (mark.fill) {
    context.fillStyle = mark.fill;
    context.fill();
  }
  if (!mark.stroke) return;
  context.strokeStyle = mark.stroke;
  context.setLineDash(mark.dash ?? []);
  const { strokeWidth = 1 } = mark;
  const square = mark.kind === 'path' && mark.square;
  const pixels = hasty ? Math.floor(strokeWidth * scale) : Math.round(strokeWidth * scale);
  // Without a GPU, a line of one device pixel is many times quicker to draw than a wider one, so two go side by side.
  const thin = pixels <= 2 && (square || hasty);
  context.lineWidth = thin ? 1 / scale : strokeWidth;
  context.lineCap = mark.kind === 'path' && !square ? 'round' : 'butt';
  context.lineJoin = square ? 'miter' : 'round';
  context.stroke();
  if (!thin || pixels < 2) return;
  context.translate(1 / scale, 1 / scale);
  trace(context, mark);
  context.stroke();
  context.translate(-1 / scale, -1 / scale);
}

/**
 * Paints marks over whatever the canvas holds, at `scale` device pixels to one of the scene's. A `hasty` painting has
 * only whole pixels for the width of a thin line, and no text that is too small to read.
 */
export function paint(context: Context, marks: Mark[], scale: number, hasty: boolean = false): void {
  context.setTransform(scale, 0, 0, scale, 0, 0);
  let font = '';
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if (mark.kind !== 'text') paintShape(context, mark, scale, hasty);
    else if (!hasty || mark.size >= SMALLEST_HASTY_TEXT) {
      if (fontOf(mark, hasty) !== font) context.font = font = fontOf(mark, hasty);
      paintText(context, mark);
    }
  }
  context.globalAlpha = 1;
}
