import { useRef, type ReactNode } from 'react';
import type { RankedTree } from '../../core/tree/tree.ts';
import { describeNodes } from '../../text/letteredNodes.ts';
import { useSize } from '../hooks/useSize.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import styles from './Sketch.module.css';

/** A thumbnail that fills the box its styles give it. */
export function Sketch({
  tree,
  silent,
  numbers,
}: {
  tree: RankedTree;
  silent?: boolean;
  numbers?: boolean;
}): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  return (
    <span ref={ref} className={styles.sketch}>
      {size && (
        <Thumbnail
          tree={tree}
          {...size}
          numbers={numbers}
          label={silent ? undefined : describeNodes(tree, false).join(' ')}
        />
      )}
    </span>
  );
}
