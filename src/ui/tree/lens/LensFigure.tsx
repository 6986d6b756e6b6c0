import type { ReactNode } from 'react';
import { LiveTree } from '../LiveTree.tsx';
import { Figure } from '../stage/Figure.tsx';
import { LensLine } from './LensLine.tsx';
import styles from './lens.module.css';

/** A tree under its link's lens, with the lens's sentence. The figure's height is the CSS variable `--figure`. */
export function LensFigure({ link, children }: { link: string; children?: ReactNode }): ReactNode {
  return (
    <div className={styles.figure}>
      <LiveTree link={link}>
        <Figure scale={1} />
        <LensLine />
        {children}
      </LiveTree>
    </div>
  );
}
