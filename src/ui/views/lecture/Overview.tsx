import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { SlideTitle } from './SlideView.tsx';
import { showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

/** The slides of a talk, to jump to. */
export function Overview({ lecture, order, index, onClose }: OpenLecture & { onClose(): void }): ReactNode {
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => current.current!.focus(), []);
  const close = (): void => {
    const page = current.current!.ownerDocument;
    onClose();
    // The button that opened the list would keep Space for itself.
    setTimeout(() => (page.activeElement as HTMLElement).blur());
  };
  return (
    <Dialog title="Slides" width={1100} onClose={close}>
      <div className={styles.overview}>
        {order.map((i) => (
          <Button
            key={i}
            ref={i === index ? current : undefined}
            aria-current={i === index || undefined}
            data-opens={lecture.slides[i].heading[0]?.tag === 'h1' || undefined}
            onClick={() => {
              showSlide(i);
              close();
            }}
          >
            <span className="hint">{i + 1}</span>{' '}
            <span>
              <SlideTitle slide={lecture.slides[i]} />
            </span>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
