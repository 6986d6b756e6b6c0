// Caches that are keyed by an object, and do not keep that object in memory.

/** Wraps a function so that it runs only once for each object. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key)!;
  };
}

/** Makes a cache that holds the latest value for each owner, and computes it again when the key changes. */
export function latestCache<Value>(): (owner: object, key: string, compute: () => Value) => Value {
  const latest = new WeakMap<object, { key: string; value: Value }>();
  return (owner, key, compute) => {
    if (latest.get(owner)?.key !== key) latest.set(owner, { key, value: compute() });
    return latest.get(owner)!.value;
  };
}

let count = 0;

/** A unique id for an object, which does not keep the object in memory. */
export const idOf = cached((): string => String(count++));
