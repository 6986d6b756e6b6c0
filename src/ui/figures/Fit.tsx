import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../hooks/useSize.ts';
import styles from './figures.module.css';

const [STEP, SMALLEST] = [0.04, 0.3];
/** A picture follows its box a moment late, and until then it would seem to overflow. */
const FOLLOW_MS = 60;

interface Props {
  children: ReactNode;
  /** The percentages of its row that it tries in turn before it shrinks anything. Without them it fills the row. */
  shares?: readonly number[];
  /** It starts again from full size whenever this changes. */
  resetOn?: unknown;
  onFit?(scale: number): void;
}

/** Fills its box, and shrinks what is inside until nothing overflows. */
export function Fit({ children, shares, resetOn, onFit }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const tell = useEffectEvent((scale: number) => onFit?.(scale));
  useLayoutEffect(() => {
    const inner = ref.current!;
    let [scale, timer, size] = [1, 0, ''];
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
    const later = (): void => {
      clearTimeout(timer);
      // A browser that is about to print runs no more timers.
      if (inner.closest('[data-printout]')) fit(1);
      else timer = window.setTimeout(() => requestAnimationFrame(() => inner.isConnected && fit(scale)), FOLLOW_MS);
    };
    // Growing back as the content changes would make it jump from step to step, so only a new box or font does that.
    const afresh = (): void => {
      scale = 1;
      overflows();
      later();
    };
    const sizeOfBox = (): string => `${inner.parentElement!.clientWidth} ${inner.parentElement!.clientHeight}`;
    const box = new ResizeObserver(() => {
      if (size !== sizeOfBox()) afresh();
      size = sizeOfBox();
    });
    const content = new MutationObserver(later);
    box.observe(inner.parentElement!);
    content.observe(inner, { childList: true, subtree: true, characterData: true });
    document.fonts.addEventListener('loadingdone', afresh);
    fit(1);
    size = sizeOfBox();
    return () => {
      for (const observer of [box, content]) observer.disconnect();
      document.fonts.removeEventListener('loadingdone', afresh);
      clearTimeout(timer);
    };
  }, [shares, resetOn]);
  return (
    <div className={styles.fit} data-fit>
      <div ref={ref}>{children}</div>
    </div>
  );
}

/** What is on a screen is laid out in about this many pixels, and then enlarged to fill it. */
const AREA = 854 * 480;

/** Fills its box with the app's parts, enlarged for the back of a room. A phone's screen shrinks nothing. */
export function Enlarged({ children, shrinks }: { children: ReactNode; shrinks?: boolean }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const scale = size && Math.max(Math.sqrt((size.width * size.height) / AREA), shrinks ? 0 : 1);
  return (
    <div ref={ref} className={styles.enlarged}>
      {scale && <div style={{ width: size.width / scale, height: size.height / scale, scale }}>{children}</div>}
    </div>
  );
}
