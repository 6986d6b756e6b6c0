// The lectures that the user is writing. They are kept in the browser, and follow other tabs.
import { writeLink } from '../formats/links/link.ts';
import { refuse } from './notice.ts';
import { savedValue, storedItems } from './storage.ts';

/** A saved format: every later release must open records of each version. */
const VERSION = 1;

export interface Draft {
  id: string;
  text: string;
  /** When it was last changed. */
  time: number;
}

function isDraft(value: unknown): value is Draft {
  const { id, text, time } = Object(value);
  return typeof id === 'string' && typeof text === 'string' && typeof time === 'number';
}

const { use, update } = savedValue<Draft[]>(
  'drafts',
  (json) => storedItems(json, VERSION, 'drafts', isDraft),
  (drafts) => ({ version: VERSION, drafts }),
);

/** The latest first. */
export const useDrafts = use;

export function saveDraft(id: string, text: string): void {
  if (!update((drafts) => [{ id, text, time: Date.now() }, ...drafts.filter((draft) => draft.id !== id)]))
    refuse('This browser’s storage is full or blocked, so the draft will not survive a reload. Save it as a file.');
}

export function deleteDraft(id: string): void {
  update((drafts) => drafts.filter((draft) => draft.id !== id));
}

/** Keeps a text as a draft of its own, so that no other is overwritten. Returns its id. */
export function newDraft(text: string): string {
  const id =
    useDrafts.getState().find((draft) => draft.text === text)?.id ??
    crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
  saveDraft(id, text);
  return id;
}

export function editorLink(id: string, slide?: number): string {
  return writeLink('lecture', { draft: id, slide, edit: 1 });
}
