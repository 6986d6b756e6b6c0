// A `File` is only a handle, which browsers refuse to read once the file on disk has changed.
import { InputError } from '../core/inputError.ts';
import { UNREADABLE } from '../text/failure.ts';

const CHUNK_BYTES = 2_000_000;

export interface FileCopy {
  data: Blob;
  /** Two files with the same name and bytes have the same hash. */
  hash: string;
}

/** A 64-bit hash, updated in place. `crypto.subtle` cannot take a file in chunks, and is missing over plain HTTP. */
function addToHash(hash: Uint32Array, bytes: Uint8Array): void {
  let [a, b] = [hash[0] | 0, hash[1] | 0];
  for (let i = 0; i < bytes.length; i++) {
    a = Math.imul(a ^ (a >>> 15) ^ bytes[i], 0x9e3779b1);
    b = Math.imul(b ^ (b >>> 13) ^ bytes[i], 0x85ebca6b);
  }
  hash.set([a, b]);
}

/** Copies a file's bytes in one read, as it may still be growing, then hashes them in chunks that do not block the page. */
export async function copyFile(name: string, file: Blob): Promise<FileCopy> {
  const data = await new Response(file.stream()).blob().catch(() => Promise.reject(new InputError(UNREADABLE)));
  const hash = Uint32Array.of(1, 2);
  addToHash(hash, new TextEncoder().encode(`${data.size}/${name}/`));
  for (let start = 0; start < data.size; start += CHUNK_BYTES)
    addToHash(hash, new Uint8Array(await data.slice(start, start + CHUNK_BYTES).arrayBuffer()));
  return { data, hash: Array.from(hash, (word) => word.toString(36)).join('-') };
}
