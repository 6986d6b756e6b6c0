// The browser's storage may be blocked, full or hold anything at all. Values then last until the page closes.
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { refuse } from './notice.ts';
import { isNewer, listSetAside, MOVED, movedName, useSetAside } from './setAside.ts';

const PREFIX = 'ranked-schroder-trees:';

/** The name that the user sees for each stored value. */
const TITLES = {
  theme: 'Choice of theme',
  lessons: 'Progress in the lessons',
  practice: 'Solved exercises',
  practising: 'Unfinished practice answers',
  drafts: 'Lecture drafts',
  homework: 'Homework answers',
  assignments: 'List of the homework that was set',
};

type Key = keyof typeof TITLES;

function orNull<Value>(attempt: () => Value): Value | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}

const read = (name: string): string | null => orNull(() => localStorage.getItem(PREFIX + name));
const remove = (name: string): void => localStorage.removeItem(PREFIX + name);
const parse = (text: string | null): unknown => orNull(() => JSON.parse(text ?? 'null'));

function write(name: string, text: string): boolean {
  orNull(() => localStorage.setItem(PREFIX + name, text));
  return read(name) === text;
}

/** Whether two values of JSON are equal, whatever the order of their fields. */
function sameJson(one: unknown, other: unknown): boolean {
  if (!(one instanceof Object && other instanceof Object)) return one === other;
  return Object.keys({ ...one, ...other }).every((field) => sameJson(Object(one)[field], Object(other)[field]));
}

/** Asks the browser not to evict this site's storage. Firefox would prompt the user, so it is not asked. */
export function requestPersistence(): void {
  orNull(() => navigator.userAgent.includes('Firefox/') || navigator.storage.persist().catch(() => false));
}

/** Lists the unreadable records that any tab has moved so that a save would not overwrite them. */
function listMoved(): void {
  const isMoved = (place: string): boolean => place.startsWith(PREFIX + MOVED);
  const places = [...(orNull(() => Object.keys(localStorage)) ?? []), ...Object.keys(useSetAside.getState())];
  for (const place of new Set(places.filter(isMoved))) {
    const name = place.slice(PREFIX.length);
    const text = read(name);
    if (text === null) listSetAside(place);
    else if (!(place in useSetAside.getState())) {
      const title = TITLES[name.split(':')[1] as Key] ?? 'Stored work';
      listSetAside(place, { title, newer: isNewer(parse(text)), read: () => text, remove: () => remove(name) });
    }
  }
}

/** `before` is the value on which the change was made. It differs from `value` if another tab has written since. */
type Change<Value> = (value: Value, before: Value) => Value;

export interface SavedValue<Value> {
  use: UseBoundStore<StoreApi<Value>>;
  /**
   * Applies a change to the latest value, whichever tab wrote it. Returns whether the browser stored the result. Until
   * it does, the change is applied again over what other tabs write. `part` names what the change sets, so that it
   * takes the place of an earlier change to the same part.
   */
  update(part: string, change: Change<Value>): boolean;
}

/**
 * A value in `localStorage` that follows other tabs. `fromJson` must accept anything, and gets `null` where nothing
 * readable is stored. A record that `toJson` does not give back whole is set aside.
 */
export function savedValue<Value>(
  key: Key,
  fromJson: (json: unknown) => Value,
  toJson: (value: Value) => unknown = (value) => value,
): SavedValue<Value> {
  const textOf = (value: Value): string => JSON.stringify(toJson(value));
  const unsaved = new Map<string, { change: Change<Value>; before: Value }>();
  let stored: { text: string | null; value: Value; whole: boolean } | undefined;
  const use = create<Value>(() => fromJson(null));

  const showUnsaved = (): void =>
    use.setState(
      [...unsaved.values()].reduce((value, { change, before }) => change(value, before), stored!.value),
      true,
    );

  const refresh = (): void => {
    const text = read(key);
    if (text === stored?.text) return;
    const json = parse(text);
    const value = fromJson(json);
    const whole = text === null || ((json !== null || text === 'null') && sameJson(json, toJson(value)));
    stored = { text, value, whole };
    const keepReadablePart = (): void => {
      if (read(key) === text) {
        remove(key);
        write(key, textOf(value));
      }
      save();
    };
    const record = { title: TITLES[key], newer: isNewer(json), read: () => text, remove: keepReadablePart };
    listSetAside(PREFIX + key, whole ? undefined : record);
    listMoved();
    showUnsaved();
  };

  /** An unreadable record is overwritten only after a copy of it has been stored. */
  const replace = (text: string): boolean => {
    if (stored!.whole) return write(key, text);
    const copy = movedName(key);
    if (write(copy, stored!.text!) && write(key, text)) return true;
    orNull(() => remove(copy));
    return false;
  };

  const save = (): boolean => {
    refresh();
    const value = use.getState();
    const text = textOf(value);
    if (text !== textOf(stored!.value)) {
      if (!replace(text)) return false;
      stored = { text, value, whole: true };
      listSetAside(PREFIX + key);
      listMoved();
    }
    unsaved.clear();
    return true;
  };

  refresh();
  // A page that returns from the back-forward cache has missed the storage events.
  for (const type of ['storage', 'pageshow'])
    addEventListener(type, () => {
      refresh();
      listMoved();
    });
  addEventListener('beforeunload', (event) => {
    // Losing the choice of theme loses no work, so it is not worth a warning on leaving.
    if (unsaved.size === 0 || save() || key === 'theme') return;
    event.preventDefault();
    refuse(`This browser’s storage is full or blocked, so leaving loses your latest ${TITLES[key].toLowerCase()}.`);
  });
  return {
    use,
    update(part, change) {
      refresh();
      const before = unsaved.get(part)?.before ?? use.getState();
      unsaved.delete(part);
      unsaved.set(part, { change, before });
      showUnsaved();
      requestPersistence();
      return save();
    },
  };
}

/** The valid items of a list stored as `{ version: 1, [field]: items }`. Any other version gives an empty list. */
export function storedItems<Item>(json: unknown, field: string, isItem: (item: unknown) => item is Item): Item[] {
  const { version, [field]: items } = Object(json);
  return version === 1 && Array.isArray(items) ? items.filter(isItem) : [];
}

/** A saved list in the format that `storedItems` reads. Every later release must still open that format. */
export function savedList<Item>(key: Key, field: string, isItem: (item: unknown) => item is Item): SavedValue<Item[]> {
  const toJson = (items: Item[]): unknown => ({ version: 1, [field]: items });
  return savedValue(key, (json) => storedItems(json, field, isItem), toJson);
}
