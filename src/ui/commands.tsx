import { createContext, useContext, useLayoutEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { Button, type ButtonLook } from './widgets/Button.tsx';

/** Something the user can do, defined once for its button and its keys. */
export interface Command {
  label: string;
  /** Values of `KeyboardEvent.key`, with `Ctrl+` or `Shift+` before those that need it. Ctrl stands for ⌘ too. */
  keys?: string[];
  /** Values of `KeyboardEvent.code`. A clicker sends a key's place, whatever the keyboard's layout types there. */
  codes?: string[];
  run(key?: string): void;
  disabled?: boolean;
}

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

export function keyName(key: string): string {
  return key
    .split(/(?<=\w)\+/)
    .map((part) => KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part))
    .join(' ');
}

/** Whether the focused element has its own use for a key. */
function belongsToTarget(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog') || document.querySelector('[data-menu]:not([hidden])')) return true;
  if (target.matches('[data-scrubber]') || key === 'F5') return false;
  // Only a text field has an Undo of its own, and one whose text is the tree leaves Undo to the tree.
  if (/^Ctrl\+.*[yz]$/.test(keyOf(event))) return target.matches(':read-write:not([data-shares-undo])');
  // A clicker must work whatever the lecturer last touched.
  if (target.closest('[data-present]') && /^(Page|Escape)/.test(key)) return false;
  if (target.matches('input[type=range]')) return /^(Arrow|Page|Home|End)/.test(key);
  return target.matches('button, summary, input[type=checkbox]')
    ? key === ' '
    : target.matches('input, textarea, select');
}

function keyOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const control = ctrlKey || metaKey;
  // Shift is part of typing a character such as ?, so alone it counts only with a named key.
  const shift = shiftKey && (control || key.length > 1);
  return `${control ? 'Ctrl+' : ''}${shift ? 'Shift+' : ''}${key.length === 1 ? key.toLowerCase() : key}`;
}

interface Shortcuts {
  current: Command[];
  scope?: object;
}

const mounted = new Set<Shortcuts>();

/** A part of the page whose keys work only while it is the one in use. */
const ScopeContext = createContext<object | undefined>(undefined);
/** Whether this part of the page is only being made ready or previewed, and so hears no keys. */
export const OffstageContext = createContext(false);
let lastTouched: object | undefined;

function touchScope(scope: object): void {
  lastTouched = scope;
}

/** The commands whose keys work now: the page's first, and then those of the scope last touched, or else of the first. */
export function activeCommands(): Command[] {
  const keyed = [...mounted].filter(({ current }) => current.length > 0);
  const inUse = keyed.some(({ scope }) => scope && scope === lastTouched)
    ? lastTouched
    : keyed.find(({ scope }) => scope)?.scope;
  const working = [...keyed.filter(({ scope }) => !scope), ...keyed.filter(({ scope }) => scope && scope === inUse)];
  return working.flatMap(({ current }) => current).filter(({ keys }) => keys);
}

addEventListener('keydown', (event) => {
  if (event.defaultPrevented || event.altKey || belongsToTarget(event)) return;
  const key = keyOf(event);
  const commands = activeCommands();
  const command =
    commands.find(({ keys }) => keys!.includes(key)) ??
    commands.find(({ codes }) => !key.startsWith('Ctrl+') && codes?.includes(event.code));
  if (!command) return;
  event.preventDefault();
  if (!command.disabled) command.run(key);
});

/** Runs the commands on their keys while the calling component is mounted. */
export function useShortcuts(commands: Command[]): void {
  const [scope, offstage] = [useContext(ScopeContext), useContext(OffstageContext)];
  const [shortcuts] = useState<Shortcuts>({ current: [], scope });
  useLayoutEffect(() => void (shortcuts.current = offstage ? [] : commands));
  useLayoutEffect(() => {
    mounted.add(shortcuts);
    return () => void mounted.delete(shortcuts);
  }, [shortcuts]);
}

/** Of several on a page, only the one that was last pressed or focused hears the keys. */
export function KeyScope({ children }: { children: ReactNode }): ReactNode {
  const [scope] = useState({});
  const touch = (): void => touchScope(scope);
  return (
    <div className="contents" onPointerDownCapture={touch} onFocusCapture={touch}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </div>
  );
}

interface ButtonProps extends ButtonLook {
  command: Command;
  pressed?: boolean;
  /** Shows its label beside its icon. Otherwise an icon stands alone, unless there are children. */
  labelled?: boolean;
  /** In a narrow player, it keeps its words and loses its icon. */
  worded?: boolean;
}

/** It stays focusable when disabled, so that the keyboard does not lose its place at the last step. */
export function CommandButton({ command, pressed, labelled, worded, children, ...look }: ButtonProps): ReactNode {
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
