// Working arrays are reused, as the first write to fresh memory can cost as much as a whole pass over a tree. They are
// held by weak references, so the garbage collector can still free them.
const held: (WeakRef<ArrayBuffer> | undefined)[] = [];

/** Below this length a fresh array is the quicker. */
const LEAST_SHARED = 50_000;

/**
 * A working array of zeros. It is valid only until the same slot is asked for again, so it must not be returned to a
 * caller, nor be in use across a call that takes that slot.
 */
export function scratch(slot: 0 | 1 | 2, length: number): Uint32Array {
  if (length < LEAST_SHARED) return new Uint32Array(length);
  const buffer = held[slot]?.deref();
  if (buffer && buffer.byteLength >= 4 * length) return new Uint32Array(buffer, 0, length).fill(0);
  // The spare entries let one buffer serve a tree's leaves as well as its gaps.
  const fresh = new ArrayBuffer(4 * (length + 2));
  held[slot] = new WeakRef(fresh);
  return new Uint32Array(fresh, 0, length);
}
