import { select } from 'd3-selection';
import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { clamp } from '../../drawing/arithmetic.ts';
import type { Picture } from '../../drawing/marks.ts';
import { TYPE_PIXELS } from '../../drawing/paper.ts';
import { placed, sheet } from '../../drawing/sheet.ts';
import { openDialog } from '../../store/dialog.ts';
import type { PictureOffer } from '../../store/pictures.ts';
import { useSize } from '../hooks/useSize.ts';
import { Exportable } from '../parts/Exportable.tsx';
import { chartPicture } from './chartMarks.ts';
import { FONT, type Drawn } from './plot.ts';
import { SaveButton } from './SaveButton.tsx';
import styles from './chart.module.css';

interface Props {
  title: string;
  file: string;
  /** What an export leaves out. */
  caution?: string;
  /** The chart is redrawn whenever this changes, so a caller that renders often must memoise it. */
  draw(width: number, height: number): Drawn;
  /** Receives the place on the horizontal axis of a click on a bar. */
  onPick?(x: number): void;
  /** A value on its way from beside the chart to its place on the horizontal axis. */
  falling?: { key: number; x: number; ms: number };
}

function offerOf({ title, file, draw }: Props): PictureOffer {
  const scale = TYPE_PIXELS / FONT;
  const chart = (width: number): Picture => {
    const height = clamp(width * 0.5, 240, 440);
    return { width, height, marks: placed(chartPicture(draw(width / scale, height / scale)), 0, 0, scale) };
  };
  return { title, file, draw: (width) => sheet(title, width, (room) => [chart(room)]) };
}

export function Chart(props: Props): ReactNode {
  const { title, caution, draw, onPick, falling } = props;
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
      { left: 'calc(100% - 24px)', top: '15%' },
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
    <div className={styles.chart}>
      <div ref={ref} className={styles.picture} role="img" aria-label={title} onClick={pick} />
      {falling && (
        <span ref={token} className={styles.falling} aria-hidden>
          {falling.x}
        </span>
      )}
      <Exportable {...offerOf(props)} caution={caution} />
      {/* It shows only in a dialog, which covers the header's Export. */}
      <SaveButton
        format="Picture"
        subject={title}
        onSave={() => openDialog({ name: 'export', offers: [offerOf(props)] })}
      />
    </div>
  );
}
