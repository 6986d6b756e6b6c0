import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from './figures.module.css';

const [STEP, SMALLEST] = [0.04, 0.3];

interface Props {
  children: ReactNode;
  /** The percentages of its row that it tries in turn before it shrinks anything. Without them it fills the row. */
  shares?: readonly number[];
  onFit?(scale: number): void;
}

/** Fills its box, and shrinks what is inside until nothing overflows. */
export function Fit({ children, shares, onFit }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const tell = useEffectEvent((scale: number) => onFit?.(scale));
  useLayoutEffect(() => {
    const inner = ref.current!;
    let [scale, frame] = [1, 0];
    const overflows = (): boolean => {
      inner.style.setProperty('--fit', String(scale));
      return inner.scrollHeight > inner.clientHeight + 1 || inner.scrollWidth > inner.clientWidth + 1;
    };
    const fit = (from: number): void => {
      scale = from;
      for (const share of (from === 1 && shares) || []) {
        inner.parentElement!.style.flex = `0 0 ${share}%`;
        if (!overflows()) break;
      }
      while (overflows() && scale > SMALLEST) scale -= STEP;
      tell(scale);
    };
    // Growing back as the content changes would make it jump from step to step, so only a new box does that.
    const later = (afresh: boolean) => (): void => {
      cancelAnimationFrame(frame);
      if (afresh) scale = 1;
      // A browser that is about to print draws no more frames.
      if (inner.closest('[data-printout]')) fit(1);
      else frame = requestAnimationFrame(() => fit(scale));
    };
    const [box, content] = [new ResizeObserver(later(true)), new MutationObserver(later(false))];
    box.observe(inner.parentElement!);
    content.observe(inner, { childList: true, subtree: true, characterData: true });
    const listening = new AbortController();
    document.fonts.addEventListener('loadingdone', later(true), { signal: listening.signal });
    fit(1);
    return () => {
      for (const observer of [box, content]) observer.disconnect();
      listening.abort();
      cancelAnimationFrame(frame);
    };
  }, [shares]);
  return (
    <div className={styles.fit} data-fit>
      <div ref={ref}>{children}</div>
    </div>
  );
}
