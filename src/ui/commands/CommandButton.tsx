import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../widgets/Button.tsx';
import { keyName, type Command } from './commands.ts';

interface Props {
  command: Command;
  icon?: LucideIcon;
  className?: string;
  pressed?: boolean;
  /** Without it, a button that has an icon shows only that. */
  children?: ReactNode;
}

/** It stays focusable when disabled, so that the keyboard does not lose its place at the last step. */
export function CommandButton({ command, icon, className = '', pressed, children }: Props): ReactNode {
  const { label, keys, disabled, run } = command;
  return (
    <Button
      icon={icon}
      className={`${icon && !children ? 'icon' : ''} ${className}`}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={disabled}
      title={keys ? `${label} (${keyName(keys[0])})` : label}
      onClick={disabled ? undefined : () => run()}
    >
      {children ?? (icon ? undefined : label)}
    </Button>
  );
}
