import { cached } from '../core/cache.ts';

let count = 0;

/** A unique id for an object, which does not keep the object in memory. */
export const idOf = cached((): string => String(count++));
