import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Size } from '../../../drawing/marks.ts';
import { HEAD_LENGTH } from '../../../worker/exportText.ts';
import { useSize } from '../../hooks/useSize.ts';
import styles from './export.module.css';

/** A wider or taller picture scrolls, as it would shrink to a thin strip. */
const [WIDEST_ASPECT, TALLEST_ASPECT] = [3.5, 1.3];

export function PicturePreview({ image, still, title }: { image: Blob; still: Size; title: string }): ReactNode {
  const [src, setSrc] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(image);
    setSrc(url);
    // The image may still be loading it.
    return () => void setTimeout(() => URL.revokeObjectURL(url), 5_000);
  }, [image]);
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const { width, height } = still;
  const [wide, tall] = [width > height * WIDEST_ASPECT, height > width * TALLEST_ASPECT];
  // The margin leaves room for a scroll bar.
  const scale = box && Math.min(1, tall ? 1 : (box.height - 16) / height, wide ? 1 : (box.width - 16) / width);
  return (
    <div
      ref={ref}
      className={styles.picture}
      role="group"
      aria-label="Preview"
      style={{ aspectRatio: Math.min(width / height, WIDEST_ASPECT) }}
      tabIndex={wide || tall ? 0 : undefined}
    >
      {scale && src && <img src={src} alt={title} width={width * scale} height={height * scale} />}
    </div>
  );
}

export function TextPreview({ text, lines, more }: { text: string; lines?: boolean; more?: boolean }): ReactNode {
  return (
    <pre className={styles.text} data-lines={lines} role="group" aria-label="Preview" tabIndex={0}>
      {text.slice(0, HEAD_LENGTH)}
      {(more || text.length > HEAD_LENGTH) && '…'}
    </pre>
  );
}

/** Replaces the preview when a format cannot be used, with the reason and any button for an alternative. */
export function Unavailable({ why, children }: { why: string; children?: ReactNode }): ReactNode {
  return (
    <div className={styles.message}>
      <p role="alert">{why}</p>
      {children}
    </div>
  );
}
