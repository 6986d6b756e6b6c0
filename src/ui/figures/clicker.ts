import type { MouseEvent } from 'react';
import type { Command } from '../commands/commands.ts';

/** The keys of a clicker, and those that a lecturer reaches for without one. */
export function clickerCommands(move: (by: 1 | -1) => void): [previous: Command, next: Command] {
  return [
    { label: 'Back', keys: ['PageUp', 'ArrowLeft', 'ArrowUp'], run: () => move(-1) },
    { label: 'Next', keys: ['PageDown', 'ArrowRight', 'ArrowDown', ' '], run: () => move(1) },
  ];
}

/** A control that was pressed would keep Space and the arrows for itself, so it lets go of the focus. */
export function dropFocus({ target, detail }: MouseEvent): void {
  const control = (target as Element).closest<HTMLElement>(
    'button, input[type=range], input[type=checkbox], [tabindex]',
  );
  if (detail > 0) control?.blur();
}
