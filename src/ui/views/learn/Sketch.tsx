import { useMemo, useRef, type ReactNode } from 'react';
import { describeNodes } from '../../../text/exerciseText.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { plain, type Tree } from '../../../lessons/trees.ts';

/** A thumbnail that fills the box its styles give it. */
export function Sketch({ tree, silent, numbers }: { tree: Tree; silent?: boolean; numbers?: boolean }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  const drawn = useMemo(() => plain(tree), [tree]);
  return (
    <span ref={ref} className="sketch">
      {size && (
        <Thumbnail
          tree={drawn}
          {...size}
          numbers={numbers}
          label={silent ? undefined : describeNodes(drawn, false).join(' ')}
        />
      )}
    </span>
  );
}
