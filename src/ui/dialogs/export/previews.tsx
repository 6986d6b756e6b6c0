import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Picture } from '../../../drawing/marks.ts';
import { HEAD_LENGTH } from '../../../worker/exportText.ts';
import { useSize } from '../../hooks/useSize.ts';
import { CanvasPicture } from '../../tree/stage/Picture.tsx';
import { Button } from '../../widgets/Button.tsx';
import styles from './export.module.css';
import { changeSettings, type ExportSettings } from './settings.ts';

/** A wider or taller picture scrolls, as it would shrink to a thin strip. */
const [WIDEST_ASPECT, TALLEST_ASPECT] = [3.5, 1.3];

function FileImage({ file, ...image }: { file: Blob; alt: string; width: number; height: number }): ReactNode {
  const [src, setSrc] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(file);
    setSrc(url);
    // The image may still be loading it.
    return () => void setTimeout(() => URL.revokeObjectURL(url), 5_000);
  }, [file]);
  return src && <img src={src} {...image} />;
}

/** Shows the file itself where there is one, and otherwise paints the picture. */
export function PicturePreview({ picture, file, label }: { picture: Picture; file?: Blob; label: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const { width, height } = picture;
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
      {scale &&
        (file ? (
          <FileImage file={file} alt={label} width={width * scale} height={height * scale} />
        ) : (
          <CanvasPicture scene={picture} scale={scale} label={label} />
        ))}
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

/** Replaces the preview when a format cannot be used, with the reason and buttons for the alternatives. */
export function Unavailable({ why, offers }: { why: string; offers: [string, Partial<ExportSettings>][] }): ReactNode {
  return (
    <div className={styles.message}>
      <p role="alert">{why}</p>
      <div className="row wrap">
        {offers.map(([label, changes]) => (
          <Button key={label} onClick={() => changeSettings(changes)}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}
