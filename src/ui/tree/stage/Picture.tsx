import { createElement, memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Picture } from '../../../drawing/marks.ts';
import { elementOf } from '../../../drawing/output/svg.ts';
import { loadFonts, paintCanvas } from './paintCanvas.ts';

interface Props {
  scene: Picture;
  /** What a screen reader says. Without it the picture is passed over. */
  label?: string;
  scale?: number;
}

function described(label?: string): object {
  return label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
}

export const SvgPicture = memo(function SvgPicture({ scene, label, scale = 1 }: Props): ReactNode {
  const { width, height, marks } = scene;
  const size = { width: width * scale, height: height * scale, viewBox: `0 0 ${width} ${height}` };
  return (
    <svg className="picture" {...size} {...described(label)}>
      {marks.map((mark, key) => {
        const { tag, attributes, content } = elementOf(mark);
        return createElement(tag, { key, ...attributes }, content);
      })}
    </svg>
  );
});

export function CanvasPicture({ scene, label, scale = 1 }: Props): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    let latest = true;
    const repaint = (): unknown => latest && paintCanvas(ref.current!, scene, scale);
    repaint();
    void loadFonts().then(repaint);
    return () => void (latest = false);
  }, [scene, scale]);
  return <canvas ref={ref} className="picture" {...described(label)} />;
}
