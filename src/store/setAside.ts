// A stored record that this release cannot read whole is set aside: nothing overwrites it, and the user is told, and
// may save it or delete it. It stays where it is, for a release that can read it, until a save needs its place.
import { create } from 'zustand';

export interface SetAside {
  /** What the record held, such as "Lecture drafts". */
  title: string;
  /** Whether a later release wrote the record. If not, the record is damaged. */
  newer: boolean;
  /** The record exactly as it is stored. */
  read(): unknown;
  remove(): unknown;
}

/** The records that have been found so far, by where they are stored. */
export const useSetAside = create<Record<string, SetAside>>(() => ({}));

/** Adds an unreadable record to the list under its storage key. With no record, removes that key from the list. */
export function listSetAside(place: string, record?: SetAside): void {
  const { [place]: listed, ...others } = useSetAside.getState();
  if (record || listed) useSetAside.setState(record ? { ...useSetAside.getState(), [place]: record } : others, true);
}

export async function deleteSetAside(place: string): Promise<void> {
  await useSetAside.getState()[place].remove();
  listSetAside(place);
}

/** Every stored format is at its first version. */
export function isNewer(record: unknown): boolean {
  return Object(record).version > 1;
}

export function randomName(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
}

/** The prefix for the name of an unreadable record that was moved so that a save would not overwrite it. */
export const MOVED = 'set-aside:';

export function movedName(name: string): string {
  return `${MOVED}${name}:${randomName()}`;
}
