// Reads what Plot has drawn back into marks, so that a chart is written by the same code as a tree.
import { color } from 'd3-color';
import { BASELINE_DROP, disc, segment, type Line, type Mark, type Picture, type Point } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';

/** The charts' paths are all straight lines, which Plot writes with M and L. */
export function linesOfPath(data: string): Line[] {
  const pointOf = (text: string): Point => {
    const [x, y] = text.split(',').map(parseFloat);
    return { x, y };
  };
  return Array.from(data.match(/[^M]+/g) ?? [], (line) => line.split('L').map(pointOf));
}

function marksOf(element: SVGGraphicsElement): Mark[] {
  const style = getComputedStyle(element);
  const matrix = element.getCTM()!;
  const at = ({ x, y }: Point): Point => {
    const point = new DOMPoint(x, y).matrixTransform(matrix);
    return { x: point.x, y: point.y };
  };
  const [fill, stroke] = [element.tagName === 'line' ? 'none' : style.fill, style.stroke].map((paint) =>
    color(paint)?.formatHex(),
  );
  const box = element.getBBox();
  const centre = at({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  if (element instanceof SVGTextContentElement) {
    if (element.childElementCount > 0 || !element.textContent) return [];
    const size = parseFloat(style.fontSize);
    const anchor = style.textAnchor as 'start' | 'middle' | 'end';
    const { x, y } = element.getStartPositionOfChar(0);
    const along = { start: 0, middle: 0.5, end: 1 }[anchor] * element.getComputedTextLength();
    const angle = Math.round((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
    const spot = at({ x: x + along, y: y - BASELINE_DROP * size });
    return [{ kind: 'text', ...spot, text: element.textContent, size, anchor, angle, fill }];
  }
  const dashes = style.strokeDasharray.match(/[\d.]+/g)?.map(Number) as [number, number] | undefined;
  const paint = {
    fill,
    stroke,
    strokeWidth: stroke ? parseFloat(style.strokeWidth) : undefined,
    dash: dashes,
    opacity: Number(fill ? style.fillOpacity : style.strokeOpacity),
  };
  if (element instanceof SVGCircleElement) return [disc(centre.x, centre.y, box.width / 2, paint)];
  if (element instanceof SVGRectElement)
    return box.height > 0
      ? [{ kind: 'box', ...centre, width: box.width, height: box.height, radius: 0, ...paint }]
      : [];
  const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => Number(element.getAttribute(name)));
  const lines = element.tagName === 'line' ? [segment(x1, y1, x2, y2)] : linesOfPath(element.getAttribute('d') ?? '');
  return [{ kind: 'path', lines: lines.map((line) => line.map(at)), square: true, ...paint }];
}

/** A chart in the light colours, whatever the theme. It is in the page only while it is measured. */
export function chartPicture(svg: SVGSVGElement): Picture {
  const { ink, paper } = PALETTES.light;
  svg.style.cssText += `position:fixed;max-width:none;color:${ink};--paper:${paper}`;
  svg.querySelector('.plot-targets')?.remove();
  document.body.append(svg);
  try {
    const marks = [...svg.querySelectorAll<SVGGraphicsElement>('path,line,rect,circle,text,tspan')].flatMap(marksOf);
    return { width: svg.width.baseVal.value, height: svg.height.baseVal.value, marks };
  } finally {
    svg.remove();
  }
}
