import type { ReactNode } from 'react';
import { LiveTree } from '../LiveTree.tsx';
import { Figure } from '../stage/Figure.tsx';
import { Player } from './Player.tsx';
import styles from './player.module.css';

/** A tree with its own player, which waits to be started. The figure's height is the CSS variable `--figure`. */
export function Evolution({ link }: { link: string }): ReactNode {
  return (
    <div className={styles.evolution}>
      <LiveTree link={link}>
        <div className={styles.tree}>
          <Figure />
        </div>
        <Player />
      </LiveTree>
    </div>
  );
}
