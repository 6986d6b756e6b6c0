import { useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { TreePart } from '../../../core/indexed/treePart.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { captionOf } from '../../../text/caption.ts';
import { Figure } from '../stage/Figure.tsx';
import { KeyboardStops } from '../stage/KeyboardStops.tsx';
import { EditBar } from './EditBar.tsx';
import { useEditor } from './useEditor.ts';

interface Props {
  indexed: IndexedTree;
  onChange(tree: RankedTree): void;
  /** Whether to draw the permutation or partition, which would give an exercise away. */
  matching?: boolean;
}

/** A tree to build by hand, outside Explore. It fills its box. */
export function Builder({ indexed, onChange, matching = true }: Props): ReactNode {
  const editor = useEditor(indexed, ({ tree }) => onChange(tree));
  const [hover, setHover] = useState<{ of: IndexedTree; part?: TreePart }>();
  const hovered = hover?.of === indexed ? hover.part : undefined;
  const onPoint = (part: TreePart | undefined): void => setHover({ of: indexed, part });
  return (
    <div className="builder">
      <Figure
        {...editor.figure}
        indexed={indexed}
        matching={matching}
        pointed={hovered ?? editor.selected}
        onPoint={onPoint}
      >
        <KeyboardStops
          indexed={indexed}
          matching={matching}
          pointed={hovered ?? editor.selected}
          onPoint={onPoint}
          onPick={editor.figure.onPick}
        />
      </Figure>
      <p className="unseen" aria-live="polite">
        {hovered && captionOf(indexed, hovered)}
      </p>
      <EditBar indexed={indexed} editor={editor} matching={matching} />
    </div>
  );
}
