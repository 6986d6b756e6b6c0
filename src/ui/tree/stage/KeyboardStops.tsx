import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { hasMatching, type IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../core/indexed/matching.ts';
import { relativeOf, rootOf, type Relation, type TreePart } from '../../../core/indexed/treePart.ts';
import { captionOf } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';

interface Props {
  indexed: IndexedTree;
  pointed?: TreePart;
  onPoint(part: TreePart | undefined): void;
  onPick?(part: TreePart): void;
}

const RELATIONS: Record<string, Relation> = {
  ArrowUp: 'parent',
  ArrowDown: 'firstChild',
  ArrowLeft: 'previous',
  ArrowRight: 'next',
};

function NodeStop({ indexed, pointed, onPoint, onPick }: Props): ReactNode {
  const here = pointed?.kind === 'node' || pointed?.kind === 'leaf' ? pointed : rootOf(indexed);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.shiftKey) return;
    if (event.key in RELATIONS) onPoint(relativeOf(indexed, here, RELATIONS[event.key]) ?? here);
    else if (onPick && (event.key === 'Enter' || event.key === ' ')) onPick(here);
    else return;
    event.preventDefault();
  };
  const label = `Nodes: ↓ child, ↑ parent, ← → siblings${onPick ? ', Enter picks' : ''}`;
  return (
    <div
      className="keyboard-stop"
      role="application"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => onPoint(here)}
      onBlur={() => onPoint(undefined)}
    >
      {label}
    </div>
  );
}

interface ListProps extends Props {
  name: string;
  length: number;
  partAt(position: number): TreePart;
}

/** A slider, as that is the one control with which every screen reader steps through a long list. */
function ListStop({ indexed, onPoint, onPick, name, length, partAt }: ListProps): ReactNode {
  const [wanted, setWanted] = useState(0);
  if (length === 0) return null;
  const position = Math.min(wanted, length - 1);
  return (
    <label className="keyboard-stop">
      {name}: ← → move
      <input
        type="range"
        className="unseen"
        max={length - 1}
        value={position}
        aria-valuetext={captionOf(indexed, partAt(position))}
        onChange={({ target }) => {
          setWanted(target.valueAsNumber);
          onPoint(partAt(target.valueAsNumber));
        }}
        onKeyDown={({ key }) => key === 'Enter' && onPick?.(partAt(position))}
        onFocus={() => onPoint(partAt(position))}
        onBlur={() => onPoint(undefined)}
      />
    </label>
  );
}

/** Stops for the Tab key, seen only while focused, that point at nodes, levels and the matching object if it is drawn. */
export function KeyboardStops({ matching = true, ...props }: Props & { matching?: boolean }): ReactNode {
  const { indexed } = props;
  const { rowLength, inRow } = MATCHING[indexed.model];
  return (
    <div onClick={(event) => event.stopPropagation()}>
      <NodeStop {...props} />
      <ListStop
        {...props}
        name="Levels"
        length={indexed.measures.levels}
        partAt={(position) => ({ kind: 'level', index: position + 1 })}
      />
      {matching && hasMatching(indexed) && (
        <ListStop
          {...props}
          name={WORDING[indexed.model].items}
          length={rowLength(indexed)}
          partAt={(position) => inRow(indexed, position).part}
        />
      )}
    </div>
  );
}
