import { BASELINE_DROP, isDisc, rounded, SANS, SERIF, type Mark } from '../marks.ts';
import { pathData } from './lines.ts';

/** An SVG element as plain data, for React to mount or for writing to a file. Attribute names are React's. */
export interface SvgElement {
  tag: 'path' | 'circle' | 'rect' | 'text';
  attributes: Record<string, string | number | undefined>;
  content?: string;
}

export function elementOf(mark: Mark): SvgElement {
  const attributes: SvgElement['attributes'] = {
    fill: mark.fill ?? 'none',
    stroke: mark.stroke,
    strokeWidth: mark.strokeWidth && rounded(mark.strokeWidth),
    strokeDasharray: mark.dash?.join(' '),
    opacity: mark.opacity === undefined || mark.opacity === 1 ? undefined : rounded(mark.opacity),
  };
  for (const name in mark.data) attributes[`data-${name}`] = mark.data[name];
  if (mark.kind === 'path') {
    const strokeLinecap = mark.square ? undefined : 'round';
    Object.assign(attributes, { d: pathData(mark), strokeLinecap, strokeLinejoin: 'round' });
    return { tag: 'path', attributes };
  }
  const [x, y] = [rounded(mark.x), rounded(mark.y)];
  if (mark.kind === 'text') {
    Object.assign(attributes, {
      x,
      y: rounded(y + mark.size * BASELINE_DROP),
      fontSize: rounded(mark.size),
      fontFamily: mark.serif ? SERIF : SANS,
      fontWeight: mark.bold ? 600 : undefined,
      textAnchor: mark.anchor ?? 'middle',
      transform: mark.angle ? `rotate(${rounded(mark.angle)} ${x} ${y})` : undefined,
    });
    return { tag: 'text', attributes, content: mark.text };
  }
  const [width, height, radius] = [rounded(mark.width), rounded(mark.height), rounded(mark.radius)];
  if (isDisc(mark)) return { tag: 'circle', attributes: Object.assign(attributes, { cx: x, cy: y, r: radius }) };
  Object.assign(attributes, { x: rounded(x - width / 2), y: rounded(y - height / 2), width, height, rx: radius });
  return { tag: 'rect', attributes };
}
