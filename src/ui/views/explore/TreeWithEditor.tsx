import type { ReactNode } from 'react';
import { MAX_EDITED_LEAVES, type Edited } from '../../../core/indexed/edits.ts';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { setOptions } from '../../../store/explore.ts';
import { show } from '../../../store/showTree.ts';
import { MATCHING_NAME } from '../../../text/matchingText.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { EditBar } from '../../tree/edit/EditBar.tsx';
import { useEditor } from '../../tree/edit/useEditor.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { Stage } from '../../tree/stage/Stage.tsx';
import { useViewpoint } from '../../tree/stage/useViewpoint.ts';

const DONE = { label: 'Done', keys: ['Escape'], run: () => setOptions({ edit: false }) };

/** Explore while a tree is built by hand: the editing bar stands in for the player. */
export default function TreeWithEditor({ indexed }: { indexed: IndexedTree }): ReactNode {
  const viewpoint = useViewpoint(indexed);
  const { model, measures } = indexed;
  const editor = useEditor(
    indexed,
    (edited: Edited) => void show({ model, source: { kind: 'given', ...edited } }, { gesture: 'hand' }),
  );
  const small = measures.leaves <= MAX_EDITED_LEAVES;
  useShortcuts([DONE]);
  return (
    <div className="tree-column">
      <Stage
        {...(small && editor.figure)}
        indexed={indexed}
        viewpoint={{ ...viewpoint, pointed: viewpoint.pointed ?? editor.selected }}
        intro={`Build the tree by hand, and its ${MATCHING_NAME[model].toLowerCase()} follows.`}
      >
        <NextTreeProgress />
      </Stage>
      <section className="card" aria-label="Building by hand">
        {small ? (
          <EditBar indexed={indexed} editor={editor}>
            <CommandButton command={DONE} />
          </EditBar>
        ) : (
          <div className="edit-bar">
            <CommandButton command={editor.commands.restart} className="primary" />
            <CommandButton command={DONE} />
            <p className="edit-words">
              This tree is too large to change by hand. The limit is {MAX_EDITED_LEAVES} leaves.
            </p>
          </div>
        )}
      </section>
    </div>
  );
}
