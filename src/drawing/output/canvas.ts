import { BASELINE_DROP, SANS, SERIF, type BoxMark, type Mark, type PathMark, type TextMark } from '../marks.ts';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function paintText(context: Context, mark: TextMark): void {
  context.font = `${mark.bold ? 600 : 400} ${mark.size.toFixed(1)}px ${mark.serif ? SERIF : SANS}`;
  context.textAlign = !mark.anchor || mark.anchor === 'middle' ? 'center' : mark.anchor;
  context.fillStyle = mark.fill!;
  if (!mark.angle) return context.fillText(mark.text, mark.x, mark.y + mark.size * BASELINE_DROP);
  context.save();
  context.translate(mark.x, mark.y);
  context.rotate((mark.angle * Math.PI) / 180);
  context.fillText(mark.text, 0, mark.size * BASELINE_DROP);
  context.restore();
}

function paintShape(context: Context, mark: PathMark | BoxMark): void {
  const path = new Path2D(mark.kind === 'path' ? mark.d : undefined);
  if (mark.kind === 'box')
    path.roundRect(mark.x - mark.width / 2, mark.y - mark.height / 2, mark.width, mark.height, mark.radius);
  if (mark.fill) {
    context.fillStyle = mark.fill;
    context.fill(path);
  }
  if (!mark.stroke) return;
  context.strokeStyle = mark.stroke;
  context.lineWidth = mark.strokeWidth ?? 1;
  context.lineCap = mark.kind === 'path' && !mark.square ? 'round' : 'butt';
  context.setLineDash(mark.dash ?? []);
  context.stroke(path);
}

/** Paints marks over whatever the canvas holds, at `scale` device pixels to one of the scene's. */
export function paint(context: Context, marks: Mark[], scale: number): void {
  context.setTransform(scale, 0, 0, scale, 0, 0);
  context.lineJoin = 'round';
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if (mark.kind === 'text') paintText(context, mark);
    else paintShape(context, mark);
  }
  context.globalAlpha = 1;
}
