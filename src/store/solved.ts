import { create } from 'zustand';
import { recall, remember } from './storage.ts';

const KEY = 'practice';
const VERSION = 1;

/** What was saved, leaving out whatever is damaged or belongs to another version. */
function saved(): string[] {
  const { version, solved } = Object(recall(KEY)) as { version?: unknown; solved?: unknown };
  return version === VERSION && Array.isArray(solved) ? solved.filter((name) => typeof name === 'string') : [];
}

/** The names of the exercises that the student has solved in Practice. */
export const useSolved = create<{ solved: ReadonlySet<string> }>(() => ({ solved: new Set(saved()) }));

function keep(solved: Set<string>): void {
  useSolved.setState({ solved });
  remember(KEY, { version: VERSION, solved: [...solved] });
}

export function markSolved(exercise: string): void {
  // Another tab may have saved more since this one loaded.
  keep(new Set([...saved(), ...useSolved.getState().solved, exercise]));
}

export function forgetSolved(): void {
  keep(new Set());
}
