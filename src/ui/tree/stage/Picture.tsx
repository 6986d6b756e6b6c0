import { createElement, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Picture } from '../../../drawing/marks.ts';
import { paint } from '../../../drawing/output/canvas.ts';
import { SURE_PIXELS } from '../../../drawing/output/canvasRoom.ts';
import { elementOf, type SvgElement } from '../../../drawing/output/svg.ts';
import { loadFonts } from '../../browser/fonts.ts';
import { useStrained } from './frames.ts';

interface Props {
  scene: Picture;
  /** What a screen reader says. Without it the picture is passed over. */
  label?: string;
  scale?: number;
}

function mount({ tag, attributes, content }: SvgElement, key: number): ReactNode {
  return createElement(tag, { key, ...attributes }, content);
}

function described(label?: string): object {
  return label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
}

export function SvgPicture({ scene: { width, height, marks }, label, scale = 1 }: Props): ReactNode {
  return (
    <svg
      className="picture"
      width={width * scale}
      height={height * scale}
      viewBox={`0 0 ${width} ${height}`}
      {...described(label)}
    >
      {marks.map((mark, i) => mount(elementOf(mark), i))}
    </svg>
  );
}

/** On a strained device, a moving picture gets no more device pixels than this to each of the page's. */
const DRAFT_DENSITY = 1.25;

const useFontsLoaded = create<boolean>(() => false);

let rehearsed = false;

/** A page's first painting takes many times as long as the next, so it is done before anyone waits for it. */
export function rehearse({ width, height, marks }: Picture): void {
  if (rehearsed) return;
  rehearsed = true;
  void loadFonts().then(() => {
    useFontsLoaded.setState(true, true);
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
    paint(context, marks, DRAFT_DENSITY, true);
    context.getImageData(0, 0, 1, 1);
  });
}

export function CanvasPicture({ scene, label, scale = 1, draft }: Props & { draft?: boolean }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  // Unlike SVG, a canvas does not redraw its text when a font arrives. Safari has no event for that.
  const fontsLoaded = useFontsLoaded();
  useEffect(() => void loadFonts().then(() => useFontsLoaded.setState(true, true)), []);
  const hasty = useStrained() && draft;
  // The extra pixel each way allows for rounding up.
  const area = (scene.width * scale + 1) * (scene.height * scale + 1);
  const density = Math.min(devicePixelRatio, hasty ? DRAFT_DENSITY : Infinity, Math.sqrt(SURE_PIXELS / area));
  const [width, height] = [Math.round(scene.width * scale * density), Math.round(scene.height * scale * density)];
  useLayoutEffect(() => {
    const context = ref.current!.getContext('2d')!;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    paint(context, scene.marks, scale * density, hasty);
  }, [scene, hasty, scale, density, width, height, fontsLoaded]);
  return (
    <canvas
      ref={ref}
      className="picture"
      width={width}
      height={height}
      style={{ width: width / density, height: height / density }}
      {...described(label)}
    />
  );
}
