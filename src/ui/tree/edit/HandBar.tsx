import { Redo2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { rulesOf } from '../../../core/models/model.ts';
import {
  canMoveParts,
  setPicks,
  shiftSelected,
  splitPicked,
  startFromOneLeaf,
  takeBackStep,
  takeTyped,
} from '../../../store/stage/hand.ts';
import { canGrowByHand } from '../../../store/stage/state.ts';
import { canTravel, travel } from '../../../store/stage/undo.ts';
import { CommandButton, useShortcuts } from '../../commands.tsx';
import { TextField } from '../../widgets/TextField.tsx';
import { useStage, useStageState } from '../useStage.ts';
import styles from './edit.module.css';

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

function TypedStep({ picks }: { picks: boolean }): ReactNode {
  const stage = useStage();
  const [text, setText] = useState('');
  const what = picks ? 'How many leaves each leaf becomes, such as 2 + 1 + 3' : 'The number of a place';
  return (
    <TextField
      className={styles.typedStep}
      aria-label={picks ? 'Parts' : 'Place'}
      title={`${what}, and then Enter`}
      placeholder={picks ? 'Type sizes' : 'Type a place'}
      inputMode={picks ? 'text' : 'numeric'}
      data-shares-undo={text === '' || undefined}
      value={text}
      onChange={setText}
      onEnter={(field) => {
        if (!takeTyped(stage, text)) return;
        // The player's keys, and a clicker, do not work from a field.
        field.blur();
        setText('');
      }}
    />
  );
}

/** The buttons for taking steps and moving parts by hand. `brief` leaves out typing and starting again. */
export function HandBar({ brief }: { brief?: boolean }): ReactNode {
  const stage = useStage();
  const { picks, picked, selected, open, movable, lone } = useStageState((state) => ({
    picks: rulesOf(state.current!.model).ties,
    picked: state.picks !== undefined,
    selected: state.selected?.kind,
    open: canGrowByHand(state),
    movable: canMoveParts(state),
    lone: state.current!.indexed.measures.leaves === 1,
  }));
  const split = { label: 'Split', keys: ['x'], disabled: !open, run: () => splitPicked(stage) };
  const clear = { label: 'Clear', disabled: !picked, run: () => setPicks(stage, undefined) };
  const [back, onward] = selected === 'value' ? ['left', 'right'] : ['earlier', 'later'];
  const earlier = { label: `Move ${back}`, keys: ['u'], run: () => shiftSelected(stage, -1) };
  const later = { label: `Move ${onward}`, keys: ['d'], run: () => shiftSelected(stage, 1) };
  const takeBack = {
    label: 'Take back the last step',
    keys: ['Backspace'],
    disabled: !movable,
    run: () => takeBackStep(stage),
  };
  const restart = { label: 'Restart from one leaf', disabled: lone, run: () => startFromOneLeaf(stage) };
  const moves = selected ? [earlier, later] : picks ? [split, clear] : [];
  useShortcuts(brief ? moves : [...moves, takeBack]);
  return (
    <div className={`unprinted ${styles.bar}`}>
      {moves.map((move) => (
        <CommandButton key={move.label} command={move} primary={move === split && picked} />
      ))}
      {!brief && open && <TypedStep picks={picks} />}
      <span className={styles.history}>
        <UndoButtons look={brief ? 'worded' : undefined} />
        {!brief && <CommandButton command={restart}>Restart</CommandButton>}
      </span>
    </div>
  );
}
