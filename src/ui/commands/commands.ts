import { useEffect, useRef } from 'react';

/** Something the user can do, defined once for its button and its keys. */
export interface Command {
  label: string;
  /** Values of `KeyboardEvent.key`, with `Ctrl+` or `Shift+` before those that need it. Ctrl stands for ⌘ too. */
  keys?: string[];
  run(): void;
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
function belongsToTarget({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog') || document.querySelector('.menu:not([hidden])')) return true;
  if (target.matches('[data-scrubber]')) return false;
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

const mounted = new Set<{ current: Command[] }>();

/** The commands whose keys work on the page as it is now. */
export function activeCommands(): Command[] {
  return [...mounted].flatMap(({ current }) => current).filter(({ keys }) => keys);
}

/** Made inside the hook, this lasting listener would keep the first commands, and so the first tree, in memory. */
function listen(latest: { current: Command[] }): () => void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey || belongsToTarget(event)) return;
    const key = keyOf(event);
    const command = latest.current.find(({ keys }) => keys?.includes(key));
    if (!command) return;
    event.preventDefault();
    if (!command.disabled) command.run();
  };
  addEventListener('keydown', onKey);
  mounted.add(latest);
  return () => {
    removeEventListener('keydown', onKey);
    mounted.delete(latest);
  };
}

/** Runs the commands on their keys, anywhere on the page, while the calling component is mounted. */
export function useShortcuts(commands: Command[]): void {
  const latest = useRef(commands);
  useEffect(() => {
    latest.current = commands;
  });
  useEffect(() => listen(latest), []);
}
