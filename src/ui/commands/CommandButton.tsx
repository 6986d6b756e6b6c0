import type { ReactNode } from 'react';
import { Button, type ButtonLook } from '../widgets/Button.tsx';
import { keyName, type Command } from './commands.ts';

interface Props extends ButtonLook {
  command: Command;
  pressed?: boolean;
  /** Shows its label beside its icon. Otherwise an icon stands alone, unless there are children. */
  labelled?: boolean;
  /** In a narrow player, it keeps its words and loses its icon. */
  worded?: boolean;
}

/** It stays focusable when disabled, so that the keyboard does not lose its place at the last step. */
export function CommandButton({ command, pressed, labelled, worded, children, ...look }: Props): ReactNode {
  const { label, keys, disabled, run } = command;
  return (
    <Button
      {...look}
      data-worded={worded}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={disabled}
      title={keys ? `${label} (${keyName(keys[0])})` : label}
      onClick={disabled ? undefined : () => run()}
    >
      {children ?? (look.icon ? labelled && <span>{label}</span> : label)}
    </Button>
  );
}
