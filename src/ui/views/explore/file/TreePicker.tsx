import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { InputError } from '../../../../core/inputError.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { moveInFile, reopen } from '../../../../store/open.ts';
import type { OpenedFile } from '../../../../store/stage/state.ts';
import { CommandButton } from '../../../commands/CommandButton.tsx';
import type { Command } from '../../../commands/commands.ts';
import { CommitField } from '../../../widgets/CommitField.tsx';
import styles from './file.module.css';

/** Moves through the trees of a file that holds several. */
export function TreePicker({ file: { index, count, title } }: { file: OpenedFile }): ReactNode {
  const id = useId();
  const commit = (text: string): void => {
    const number = Number(readWhole(text, 'The tree’s number'));
    if (number < 1 || number > count) throw new InputError(`The file’s trees run from 1 to ${grouped(count)}.`);
    void reopen({ index: number - 1 });
  };
  const move = (label: string, by: 1 | -1): Command => ({
    label,
    disabled: index + by < 0 || index + by >= count,
    run: () => moveInFile(by),
  });
  return (
    <div className={`row wrap ${styles.treePicker}`}>
      <label htmlFor={id}>Tree</label>
      <CommitField id={id} className="filling" value={String(index + 1)} title={title} onCommit={commit} />
      of {grouped(count)}
      <CommandButton command={move('Previous in the file', -1)} icon={ChevronLeft} small bare />
      <CommandButton command={move('Next in the file', 1)} icon={ChevronRight} small bare />
    </div>
  );
}
