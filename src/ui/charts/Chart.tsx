import { select } from 'd3-selection';
import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { clamp } from '../../drawing/arithmetic.ts';
import { download } from '../browser/download.ts';
import { useSize } from '../hooks/useSize.ts';
import { FONT, PAPER, type Drawn } from './plot.ts';
import { SaveButton } from './SaveButton.tsx';
import './chart.css';

interface Props {
  title: string;
  file: string;
  /** Must be memoised. */
  draw(width: number, height: number): Drawn;
  /** Receives the place on the horizontal axis of a click on a bar. */
  onPick?(x: number): void;
  /** A value on its way from beside the chart to its place on the horizontal axis. */
  falling?: { key: number; x: number; ms: number };
}

const SAVED = { width: 800, height: 460, margin: 20, heading: 32 };

/** The chart as a file: dark on white, at a fixed size and under its title, whatever the screen and the theme. */
function fileOf({ title, draw }: Props): string {
  const { width, height, margin, heading } = SAVED;
  const box = [-margin, -margin - heading, width + 2 * margin, height + 2 * margin + heading];
  const svg = select(draw(width, height)).attr('viewBox', box.join(' ')).attr('width', box[2]).attr('height', box[3]);
  svg.attr('color', '#262421').select('.plot-targets').remove();
  for (const paint of ['fill', 'stroke']) svg.selectAll(`[${paint}="${PAPER}"]`).attr(paint, 'white');
  svg
    .insert('path', ':first-child')
    .attr('d', `M${box[0]} ${box[1]}h${box[2]}v${box[3]}H${box[0]}z`)
    .attr('fill', 'white');
  svg.insert('title', ':first-child').text(title);
  svg
    .append('text')
    .attr('y', -heading / 2)
    .attr('text-anchor', 'start')
    .attr('font-size', 16)
    .text(title);
  return new XMLSerializer().serializeToString(svg.node()!);
}

export function Chart(props: Props): ReactNode {
  const { title, file, draw, onPick, falling } = props;
  const ref = useRef<HTMLDivElement>(null);
  const drawn = useRef<Drawn>(undefined);
  const zoom = useRef(1);
  const size = useSize(ref);
  useLayoutEffect(() => {
    if (!size) return;
    // A chart's lettering follows its page's, which is larger in Present.
    zoom.current = parseFloat(getComputedStyle(ref.current!).fontSize) / FONT;
    drawn.current = draw(size.width / zoom.current, size.height / zoom.current);
    select(drawn.current).attr('width', size.width).attr('height', size.height);
    ref.current!.replaceChildren(drawn.current);
  }, [draw, size]);
  const token = useRef<HTMLSpanElement>(null);
  const { key, x, ms } = falling ?? {};
  useLayoutEffect(() => {
    if (x === undefined || !drawn.current || !size) return;
    const left = `${clamp(drawn.current.scale('x')!.apply(x) * zoom.current, 0, size.width)}px`;
    const path = [
      { left: '100%', top: '15%' },
      { left, top: '15%' },
      { left, top: 'calc(100% - 60px)' },
    ];
    token.current!.animate(path, { duration: ms, easing: 'ease-in-out', fill: 'both' });
  }, [key, x, ms, size]);
  const pick = ({ target, clientX }: MouseEvent): void => {
    if (!(target as Element).closest('.plot-targets')) return;
    // On a slide the chart is enlarged, so its box on the screen is not its size.
    const { left, width } = drawn.current!.getBoundingClientRect();
    onPick?.(drawn.current!.scale('x')!.invert!((((clientX - left) / width) * size!.width) / zoom.current));
  };
  return (
    <div className="chart">
      <div ref={ref} className="chart-picture" role="img" aria-label={title} onClick={pick} />
      {falling && (
        <span ref={token} className="falling" aria-hidden>
          {falling.x}
        </span>
      )}
      <SaveButton format="SVG" subject={title} onSave={() => download(`${file}.svg`, fileOf(props), 'image/svg+xml')} />
    </div>
  );
}
