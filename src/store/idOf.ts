const ids = new WeakMap<object, string>();
let count = 0;

/** A name for an object's identity, which does not keep it in memory. */
export function idOf(object: object): string {
  if (!ids.has(object)) ids.set(object, String(count++));
  return ids.get(object)!;
}
