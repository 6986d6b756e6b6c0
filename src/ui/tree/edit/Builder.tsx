import { useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import type { TreePart } from '../../../core/indexed/treePart.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { captionOf } from '../../../text/caption.ts';
import { guidanceText, selectedText } from '../../../text/handText.ts';
import type { Transport } from '../player/transport.ts';
import { useBeats } from '../player/useBeats.ts';
import { Figure } from '../stage/Figure.tsx';
import { KeyboardStops } from '../stage/KeyboardStops.tsx';
import { HandBar } from './HandBar.tsx';
import { useHand } from './useHand.ts';

interface Props {
  indexed: IndexedTree;
  onChange(tree: RankedTree): void;
}

/** A tree to build by hand in an exercise, which its permutation or partition would give away. It fills its box. */
export function Builder({ indexed, onChange }: Props): ReactNode {
  const timeline = useMemo(() => timelineOf(indexed), [indexed]);
  const transport: Transport = { timeline, step: timeline.steps, playing: false, speed: 1, goTo() {} };
  const hand = useHand(indexed, transport, {
    onChange: ({ tree }) => onChange(tree),
    snapshot: () => () => onChange(indexed.tree),
  });
  const { look } = useBeats(indexed, transport, hand.asking);
  const [hover, setHover] = useState<{ of: IndexedTree; part?: TreePart }>();
  const hovered = hover?.of === indexed ? hover.part : undefined;
  const pointing = {
    indexed,
    matching: false,
    pointed: hovered ?? hand.selected,
    onPoint: (part?: TreePart) => setHover({ of: indexed, part }),
  };
  const words = hand.selected
    ? selectedText(indexed, hand.selected)
    : guidanceText(indexed.measures.leaves, hand.picks);
  return (
    <div className="builder">
      <Figure {...look} {...hand.figure} {...pointing}>
        <KeyboardStops {...pointing} onPick={hand.figure.onPick} />
      </Figure>
      <p className="unseen" aria-live="polite">
        {hovered && captionOf(indexed, hovered)}
      </p>
      <HandBar hand={hand} brief />
      <div className="hand-words" aria-live="polite">
        {hand.refusal ? <p role="alert">{hand.refusal}</p> : words}
      </div>
    </div>
  );
}
