import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { listed } from '../../../text/words.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import type { Editor } from './useEditor.ts';
import './edit.css';

interface Props {
  indexed: IndexedTree;
  editor: Editor;
  /** Whether the permutation or partition is on show, to be dragged. */
  matching?: boolean;
  children?: ReactNode;
}

function guidance({
  indexed: { measures, permutation, tree },
  editor: { selected, picked },
  matching = true,
}: Props): string {
  if (measures.leaves === 1) return 'Here is the first leaf. Press Split to make the root.';
  if (selected?.kind === 'node')
    return `The node on level ${tree.gaps[selected.index]} is picked. Move it to an earlier or a later level.`;
  if (selected?.kind === 'value') return `The value ${selected.index} is picked. Move it along the permutation.`;
  if (selected) return `The element ${selected.index + 1} is picked. Move it to another block, or to one of its own.`;
  if (picked.length > 0) {
    const numbers = listed(picked.toSorted((a, b) => a - b).map((leaf) => leaf + 1));
    return `${picked.length > 1 ? `Leaves ${numbers} are` : `Leaf ${numbers} is`} picked. Press Split${permutation ? '' : ', or pick more to split at the same time'}.`;
  }
  const item = permutation ? 'a value along its row' : 'an element to another level';
  const drag = matching ? `, or ${item}` : '';
  return `Pick ${permutation ? 'a leaf' : 'one or more leaves'} to split. “Add a leaf” widens the newest node. You can also drag a node up or down${drag}.`;
}

/** The buttons for building by hand, and a line that says what to do next or why a move was refused. */
export function EditBar(props: Props): ReactNode {
  const { commands, selected, picked, refusal } = props.editor;
  const moves = [commands.earlier, commands.later];
  useShortcuts(Object.values(commands).filter((command) => selected || !moves.includes(command)));
  const [first, second] = selected ? moves : [commands.split, commands.takeBack];
  return (
    <div className="edit-bar">
      <div className="edit-moves">
        <CommandButton command={first} className={picked.length > 0 ? 'primary' : ''} />
        {selected && <CommandButton command={second} />}
        <CommandButton command={commands.widen} />
        {!selected && <CommandButton command={second}>Take back</CommandButton>}
      </div>
      <div className="edit-history">
        <CommandButton command={commands.undo} icon={Undo2} />
        <CommandButton command={commands.redo} icon={Redo2} />
        <CommandButton command={commands.restart} />
        {props.children}
      </div>
      <div className="edit-words" aria-live="polite">
        {refusal ? <p role="alert">{refusal}</p> : guidance(props)}
      </div>
    </div>
  );
}
