import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { canTravel, travel } from '../../../store/stage/undo.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { useStage, useStageState } from '../useStage.ts';

/** `worded` is Undo alone, with its name. `quiet` is small, and shows nothing until there is a step to take back. */
export function UndoButtons({ look }: { look?: 'worded' | 'quiet' }): ReactNode {
  const stage = useStage();
  const [back, onward] = useStageState((state) => [canTravel(state, 'past'), canTravel(state, 'future')]);
  const undo = { label: 'Undo', keys: ['Ctrl+z'], disabled: !back, run: () => travel(stage, 'past') };
  const redo = {
    label: 'Redo',
    keys: ['Ctrl+y', 'Ctrl+Shift+z'],
    disabled: !onward,
    run: () => travel(stage, 'future'),
  };
  useShortcuts([undo, redo]);
  if (look === 'quiet' && !back && !onward) return null;
  const quiet = look === 'quiet';
  return (
    <>
      <CommandButton command={undo} icon={Undo2} small={quiet} bare={quiet}>
        {look === 'worded' && 'Undo'}
      </CommandButton>
      {look !== 'worded' && <CommandButton command={redo} icon={Redo2} small={quiet} bare={quiet} />}
    </>
  );
}
