import type { ReactNode } from 'react';
import { MAX_EDITED_LEAVES, type Edited } from '../../core/edits.ts';
import type { Specimen } from '../../core/specimen.ts';
import { MATCHING_NAME } from '../../formats/matchingText.ts';
import { setOptions } from '../../store/explore.ts';
import { show } from '../../store/showTree.ts';
import { Building } from '../controls/Building.tsx';
import { CommandButton } from '../controls/CommandButton.tsx';
import { useShortcuts } from '../controls/commands.ts';
import { EditBar } from '../edit/EditBar.tsx';
import { useEditor } from '../edit/useEditor.ts';
import { Stage } from '../stage/Stage.tsx';
import { useViewpoint } from '../stage/useViewpoint.ts';

const DONE = { label: 'Done', keys: ['Escape'], run: () => setOptions({ edit: false }) };

/** Explore while a tree is built by hand: the editing bar stands in for the player. */
export default function Workshop({ specimen }: { specimen: Specimen }): ReactNode {
  const viewpoint = useViewpoint(specimen);
  const { model, measures } = specimen;
  const editor = useEditor(
    specimen,
    (edited: Edited) => void show({ model, source: { kind: 'given', ...edited } }, { gesture: 'hand' }),
  );
  const small = measures.leaves <= MAX_EDITED_LEAVES;
  useShortcuts([DONE]);
  return (
    <div className="theatre">
      <Stage
        {...(small && editor.figure)}
        specimen={specimen}
        viewpoint={{ ...viewpoint, pointed: viewpoint.pointed ?? editor.selected }}
        intro={`Build the tree by hand, and its ${MATCHING_NAME[model].toLowerCase()} follows.`}
      >
        <Building />
      </Stage>
      <section className="card" aria-label="Building by hand">
        {small ? (
          <EditBar specimen={specimen} editor={editor}>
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
