// The browser's storage may be blocked, full or hold anything at all. Values then last until the page closes.
import { create, type StoreApi, type UseBoundStore } from 'zustand';

const PREFIX = 'ranked-schroder-trees:';

function orNull<Value>(attempt: () => Value): Value | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}

/** Asks the browser not to evict this site's storage. Firefox would prompt the user, so it is not asked. */
export function requestPersistence(): void {
  orNull(() => navigator.userAgent.includes('Firefox/') || navigator.storage.persist().catch(() => false));
}

export interface SavedValue<Value> {
  use: UseBoundStore<StoreApi<Value>>;
  /** Applies a change to the latest value, whichever tab wrote it. Returns whether the browser stored the result. */
  update(change: (value: Value) => Value): boolean;
}

/**
 * A value in `localStorage` that follows other tabs. `fromJson` must accept anything, and gets `null` where nothing
 * readable is stored.
 */
export function savedValue<Value>(
  key: string,
  fromJson: (json: unknown) => Value,
  toJson: (value: Value) => unknown = (value) => value,
): SavedValue<Value> {
  const read = (): string | null => orNull(() => localStorage.getItem(PREFIX + key));
  const parse = (text: string | null): Value => fromJson(orNull(() => JSON.parse(text ?? 'null')));
  let stored = read();
  const use = create<Value>(() => parse(stored));
  // Comparing the stored text leaves alone a value that could not be written.
  const refresh = (): void => {
    const latest = read();
    if (latest !== stored) use.setState(parse((stored = latest)), true);
  };
  // A page that returns from the back-forward cache has missed the storage events.
  for (const type of ['storage', 'pageshow']) addEventListener(type, refresh);
  return {
    use,
    update(change) {
      refresh();
      const value = change(use.getState());
      const text = JSON.stringify(toJson(value) ?? null);
      orNull(() => localStorage.setItem(PREFIX + key, text));
      stored = read();
      use.setState(value, true);
      requestPersistence();
      return stored === text;
    },
  };
}

/** The items of a list that was stored as `{ version, [field]: items }`. What is damaged, or of another version, is left out. */
export function storedItems<Item>(
  json: unknown,
  version: number,
  field: string,
  isItem: (item: unknown) => item is Item,
): Item[] {
  const { version: own, [field]: items } = Object(json);
  return own === version && Array.isArray(items) ? items.filter(isItem) : [];
}
