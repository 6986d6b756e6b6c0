import { useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from './part.module.css';

interface Props {
  name: string;
  step?: number;
  /** The least and the most for the CSS variable `--grow`. It takes the largest value at which nothing overflows. */
  grow?: [number, number];
  children: ReactNode;
}

function fill(box: HTMLElement, least: number, most: number): void {
  for (let tries = 0; tries < 6; tries++) {
    const middle = (least + most) / 2;
    box.style.setProperty('--grow', String(middle));
    if (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth) most = middle;
    else least = middle;
  }
  box.style.setProperty('--grow', String(least));
}

/** The box of a figure’s picture: a column, and a container whose width its styles may ask for. */
export function Part({ name, step, grow: [least, most] = [1, 1], children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current!;
    if (least === most) return;
    const refill = (): void => fill(box, least, most);
    const [size, content] = [new ResizeObserver(refill), new MutationObserver(refill)];
    size.observe(box);
    content.observe(box, { childList: true, subtree: true });
    document.fonts.addEventListener('loadingdone', refill);
    refill();
    return () => {
      for (const observer of [size, content]) observer.disconnect();
      document.fonts.removeEventListener('loadingdone', refill);
    };
  }, [least, most]);
  return (
    <div ref={ref} className={styles.part} data-part={name} data-step={step}>
      {children}
    </div>
  );
}
