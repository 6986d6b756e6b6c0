import { createContext, useContext, useLayoutEffect, useState } from 'react';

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
export const ScopeContext = createContext<object | undefined>(undefined);
/** Whether this part of the page is only being made ready or previewed, and so hears no keys. */
export const OffstageContext = createContext(false);
let lastTouched: object | undefined;

export function touchScope(scope: object): void {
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
