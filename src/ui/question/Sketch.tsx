import { useRef, type ReactNode } from 'react';
import type { RankedTree } from '../../core/tree/tree.ts';
import { describeNodes } from '../../text/letteredNodes.ts';
import { useSize } from '../hooks/useSize.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import styles from './Sketch.module.css';

interface Props {
  tree: RankedTree;
  /** Hides it from screen readers. */
  silent?: boolean;
  numbers?: boolean;
}

/** A thumbnail that fills the box its styles give it. */
export function Sketch({ tree, silent, numbers }: Props): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  const label = silent ? undefined : describeNodes(tree, false).join(' ');
  return (
    <span ref={ref} className={styles.sketch}>
      {size && <Thumbnail tree={tree} {...size} numbers={numbers} label={label} />}
    </span>
  );
}
