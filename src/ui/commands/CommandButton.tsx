import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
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
export function CommandButton({ command, icon: Icon, className = '', pressed, children }: Props): ReactNode {
  const { label, keys, disabled, run } = command;
  return (
    <button
      type="button"
      className={`button ${Icon && !children ? 'icon' : ''} ${className}`}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={disabled}
      title={keys ? `${label} (${keyName(keys[0])})` : label}
      onClick={disabled ? undefined : () => run()}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {children ?? (Icon ? undefined : label)}
    </button>
  );
}
