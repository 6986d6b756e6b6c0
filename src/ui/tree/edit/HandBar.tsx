import { Redo2, RotateCcw, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import type { Hand } from './useHand.ts';
import './edit.css';

interface Props {
  hand: Hand;
  /** Whether to leave out typing and starting again, for an exercise with a few leaves. */
  brief?: boolean;
  children?: ReactNode;
}

function TypedStep({ hand }: { hand: Hand }): ReactNode {
  const [text, setText] = useState('');
  const label = hand.picks ? 'Parts' : 'Place';
  return (
    <input
      className="field typed-step"
      aria-label={label}
      title={
        hand.picks
          ? 'How many leaves each leaf becomes, such as 2 1 3, and then Enter'
          : 'The number of a place, and then Enter'
      }
      placeholder={hand.picks ? 'or type 2 1 …' : 'or type it'}
      inputMode={hand.picks ? 'text' : 'numeric'}
      autoComplete="off"
      value={text}
      onChange={({ target }) => setText(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key !== 'Enter' || !hand.type(text)) return;
        // The player's keys, and a clicker, do not work from a field.
        currentTarget.blur();
        setText('');
      }}
    />
  );
}

/** The buttons for taking steps and moving parts by hand. */
export function HandBar({ hand, brief, children }: Props): ReactNode {
  const { split, clear, earlier, later, takeBack, undo, redo, restart } = hand.commands;
  const moves = hand.selected ? [earlier, later] : hand.picks ? [split, clear] : [];
  useShortcuts([...moves, undo, ...(brief ? [] : [takeBack, redo])]);
  return (
    <div className="hand-bar">
      {moves.map((move) => (
        <CommandButton key={move.label} command={move} className={move === split && !clear.disabled ? 'primary' : ''} />
      ))}
      {!brief && hand.asking && <TypedStep hand={hand} />}
      <span className="hand-history">
        <CommandButton command={undo} icon={Undo2}>
          {brief && 'Undo'}
        </CommandButton>
        {!brief && <CommandButton command={redo} icon={Redo2} />}
        {!brief && (
          <CommandButton command={restart} icon={RotateCcw}>
            <span>{restart.label}</span>
          </CommandButton>
        )}
        {children}
      </span>
    </div>
  );
}
