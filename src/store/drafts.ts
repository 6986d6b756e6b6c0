// The lectures that the user is writing. They are kept in the browser, and follow other tabs.
import { writeLink } from '../formats/links/link.ts';
import { refuse } from './notice.ts';
import { randomName } from './setAside.ts';
import { savedList } from './storage.ts';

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

const { use, update } = savedList('drafts', 'drafts', isDraft);

/** The drafts, with the most recently changed first. */
export const useDrafts = use;

/** What another tab wrote in a draft while this tab could not store its own change to it. */
function writtenElsewhere(id: string, drafts: Draft[], before: Draft[]): Draft[] {
  const known = before.find((draft) => draft.id === id)?.text;
  return drafts.filter((draft) => draft.id === id && draft.text !== known);
}

/** Saves a draft. If another tab has written different text to it, that text is kept as a separate draft. */
export function saveDraft(id: string, text: string): void {
  const time = Date.now();
  const stored = update(id, (drafts, before) => [
    { id, text, time },
    ...writtenElsewhere(id, drafts, before)
      .map((other) => ({ ...other, id: `${id}-${other.time.toString(36)}` }))
      .filter((other) => other.text !== text && !drafts.some((draft) => draft.id === other.id)),
    ...drafts.filter((draft) => draft.id !== id),
  ]);
  if (!stored)
    refuse('This browser’s storage is full or blocked, so the draft will not survive a reload. Save it as a file.');
}

export function deleteDraft(id: string): void {
  update(id, (drafts, before) => [
    ...writtenElsewhere(id, drafts, before),
    ...drafts.filter((draft) => draft.id !== id),
  ]);
}

/** Keeps a text as a draft of its own, even if another has the same text. Returns its id. */
export function newDraft(text: string): string {
  const id = randomName();
  saveDraft(id, text);
  return id;
}

export function editorLink(id: string, slide?: number): string {
  return writeLink('lecture', { draft: id, slide, edit: 1 });
}
