// What the charts share. Exact values are slate, drawn trees are amber, and limits are ink. Both tints are duller than
// any level's colour, and each series also has a form of its own.
import * as Plot from '@observablehq/plot';
import { select } from 'd3-selection';
import type { Point } from '../../drawing/marks.ts';

export const PAPER = 'var(--paper)';
const [EXACT, DRAWN] = ['#5b8db8', '#c27a2c'];

/** How each kind of series looks, in a chart and in its key. */
export const LOOKS = {
  pale: { fill: EXACT, fillOpacity: 0.6 },
  faint: { fill: EXACT, fillOpacity: 0.18 },
  solid: { fill: DRAWN },
  dot: { fill: EXACT, r: 3.5 },
  drawnDot: { fill: DRAWN, r: 4.5 },
  ring: { fill: PAPER, stroke: 'currentColor', strokeWidth: 1.75, r: 4.5 },
  line: { stroke: 'currentColor', strokeWidth: 1.75 },
  dashes: { stroke: 'currentColor', strokeWidth: 1.75, strokeDasharray: '5 4' },
} as const;

export type Key = [look: keyof typeof LOOKS, text: string][];

export const FONT = 13;
const KEY_ROW = 20;
// This is a little more than the mean width of a letter, so entries never touch.
const LETTER = 0.54 * FONT;

function placeKey(key: Key, width: number): Point[] {
  let [x, y] = [0, KEY_ROW / 2];
  return key.map(([, text]) => {
    const length = 38 + LETTER * text.length;
    if (x > 0 && x + length - 12 > width) [x, y] = [0, y + KEY_ROW];
    x += length;
    return { x: x - length, y };
  });
}

function drawKeyEntry(svg: SVGSVGElement, [look, text]: Key[number], { x, y }: Point): void {
  const style = LOOKS[look];
  const entry = select(svg).append('g').attr('transform', `translate(${x},${y})`);
  const swatch = entry.append<SVGElement>('r' in style ? 'circle' : 'path');
  if ('r' in style) swatch.attr('cx', 9);
  else swatch.attr('d', 'fill' in style ? 'M3,-6L15,-6L15,6L3,6L3,-6' : 'M0,0L18,0');
  for (const [name, value] of Object.entries(style)) swatch.attr(name.replace(/[A-Z]/, '-$&').toLowerCase(), value);
  entry.append('text').attr('x', 24).attr('dy', '0.35em').attr('text-anchor', 'start').text(text);
}

export type Drawn = SVGSVGElement & Plot.Plot;

/** A plot with its key inside the picture, so that a saved file explains itself. */
export function plot(key: Key, options: Plot.PlotOptions & { width: number }): Drawn {
  const places = placeKey(key, options.width);
  const keyHeight = key.length && places.at(-1)!.y + KEY_ROW / 2;
  const svg = Plot.plot({
    className: 'plot',
    style: { fontSize: `${FONT}px`, fontFamily: "'Inter Variable', system-ui, sans-serif" },
    marginTop: keyHeight + 30,
    marginBottom: 44,
    marginLeft: 50,
    marginRight: 14,
    ...options,
    x: { labelAnchor: 'center', labelArrow: false, ...options.x },
    y: { labelArrow: false, ...options.y },
  }) as Drawn;
  // Plot names its groups, but ARIA allows no name on an element without a role.
  for (const group of svg.querySelectorAll('[aria-label]')) {
    group.setAttribute('data-mark', group.getAttribute('aria-label')!);
    group.removeAttribute('aria-label');
  }
  // The upright axis has its title at the very top, where the key now is.
  select(svg)
    .select('[data-mark="y-axis label"] text')
    .attr('y', null)
    .attr('dy', keyHeight + 14);
  key.forEach((entry, i) => drawKeyEntry(svg, entry, places[i]));
  return svg;
}
