import type { ReactNode } from 'react';
import { openDialog } from '../../../../store/dialog.ts';
import { useExplore } from '../../../../store/explore.ts';
import { idOf } from '../../../../store/idOf.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import { DateAxis } from './DateAxis.tsx';
import { FindLeaf } from './FindLeaf.tsx';
import { Tolerance } from './Tolerance.tsx';
import { TreePicker } from './TreePicker.tsx';
import styles from './file.module.css';

/** What came with a tree that was read from text: notes, other trees, times and names. */
export default function FilePanel(): ReactNode {
  const { file, indexed } = useExplore((state) => state.current!);
  const { names, times, measures } = indexed;
  if (!names && !(file && (file.notes.length > 0 || times || file.count > 1))) return null;
  return (
    // What was typed or chosen for one file must not carry over to the next.
    <section key={idOf(file?.text ?? names!)} className={`card stack ${styles.panel}`} aria-label="The opened tree">
      {file && !file.text.typed && <h2 className="label">{file.text.name}</h2>}
      {file && file.count > 1 && <TreePicker file={file} />}
      {times && <DateAxis />}
      {file?.notes.map((note) => (
        <p key={note} className={styles.note} role="note">
          {note}
        </p>
      ))}
      {file && times && <Tolerance file={file} levels={measures.levels} />}
      {names && <FindLeaf names={names} />}
      {(names || times) && (
        <TextButton onClick={() => openDialog({ name: 'lineages' })}>Lineages through time</TextButton>
      )}
      <TextButton onClick={() => openDialog({ name: 'typical' })}>Is my tree typical?</TextButton>
    </section>
  );
}
