import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { recall, remember } from './storage.ts';

const VERSION = 1;

interface Ticks {
  use: UseBoundStore<StoreApi<{ done: ReadonlySet<string> }>>;
  tick(name: string): void;
  forget(): void;
}

/** A set of names that the browser remembers under `key`, as `{ version, [field]: names }`. */
function savedTicks(key: string, field: string): Ticks {
  // Whatever is damaged, or belongs to another version, is left out.
  const saved = (): string[] => {
    const { version, [field]: names } = Object(recall(key)) as Record<string, unknown>;
    return version === VERSION && Array.isArray(names) ? names.filter((name) => typeof name === 'string') : [];
  };
  const use = create<{ done: ReadonlySet<string> }>(() => ({ done: new Set(saved()) }));
  const keep = (done: Set<string>): void => {
    use.setState({ done });
    remember(key, { version: VERSION, [field]: [...done] });
  };
  // Another tab may have saved more since this one loaded.
  return {
    use,
    tick: (name) => keep(new Set([...saved(), ...use.getState().done, name])),
    forget: () => keep(new Set()),
  };
}

/** The screens of lessons that the student has finished. */
export const { use: useProgress, tick: finish, forget: forgetProgress } = savedTicks('lessons', 'done');

/** The exercises that the student has solved in Practice. */
export const { use: useSolved, tick: markSolved, forget: forgetSolved } = savedTicks('practice', 'solved');
