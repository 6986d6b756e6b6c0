// Where a student left off in Practice: the set last worked on, and the answers that are begun but not yet right.
import { savedValue, storedItems } from './storage.ts';

interface Practising {
  link?: string;
  /** The unfinished answers, under the same exercise names that `useSolved` has. */
  begun: Map<string, string>;
}

function isPair(json: unknown): json is [string, string] {
  return Array.isArray(json) && json.length === 2 && json.every((text) => typeof text === 'string');
}

const { use, update } = savedValue<Practising>(
  'practising',
  (json) => {
    const { version, link } = Object(json);
    const begun = new Map(storedItems(json, 'begun', isPair));
    return { link: version === 1 && typeof link === 'string' ? link : undefined, begun };
  },
  ({ link, begun }) => ({ version: 1, link, begun: [...begun] }),
);

export const usePractising = use;

/** Saves an unfinished answer and the link of its exercise. An empty answer is deleted. */
export function saveBegun(link: string, name: string, text: string): void {
  update(name, ({ begun }) => ({
    link,
    begun: new Map([...new Map(begun).set(name, text)].filter(([, kept]) => kept)),
  }));
}

export function forgetPractising(): void {
  update('all', () => ({ begun: new Map() }));
}
