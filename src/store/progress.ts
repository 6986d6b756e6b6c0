import { savedValue, storedItems, type SavedValue } from './storage.ts';

interface Ticks {
  use: SavedValue<{ done: ReadonlySet<string> }>['use'];
  tick(name: string): void;
  forget(): void;
}

/** A set of finished items, stored under `key` as `{ version, [field]: names }`. */
function savedTicks(key: 'lessons' | 'practice', field: string): Ticks {
  const { use, update } = savedValue<{ done: ReadonlySet<string> }>(
    key,
    (json) => ({ done: new Set(storedItems(json, field, (name) => typeof name === 'string')) }),
    ({ done }) => ({ version: 1, [field]: [...done] }),
  );
  return {
    use,
    tick: (name) => update(name, ({ done }) => ({ done: new Set(done).add(name) })),
    forget: () => update('all', () => ({ done: new Set() })),
  };
}

/** The screens of lessons that the student has finished. */
export const { use: useProgress, tick: finish, forget: forgetProgress } = savedTicks('lessons', 'done');

/** The exercises that the student has solved in Practice. */
export const { use: useSolved, tick: markSolved, forget: forgetSolved } = savedTicks('practice', 'solved');
