import { useLayoutEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../../drawing/marks.ts';

/** What fits across both A4 and Letter, in CSS pixels. */
const PAPER_WIDTH = 690;

/** An element's size in whole pixels, known before its first paint. */
export function useSize(ref: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (widest: number = Infinity): void => {
      const [width, height] = [Math.min(element.clientWidth, widest), element.clientHeight];
      if (width > 0 && height > 0)
        setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(() => measure());
    // No script runs once the page is laid out for paper, so it is drawn for that width beforehand.
    const listening = new AbortController();
    if (!element.closest('[data-printout]'))
      addEventListener('beforeprint', () => flushSync(() => measure(PAPER_WIDTH)), listening);
    addEventListener('afterprint', () => measure(), listening);
    observer.observe(element);
    measure();
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [ref]);
  return size;
}
