import { Inflate } from 'pako';
import { InputError } from '../../core/inputError.ts';

/** Unpacks a gzip file, and stops once it passes `limit` bytes. Unlike fflate, pako verifies the checksums. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const stream = new Inflate();
  let size = 0;
  stream.onData = (chunk) => {
    if ((size += chunk.length) > limit)
      throw new InputError(`The limit for a file is ${limit / 1e6} MB, and this one has more once it is unpacked.`);
    stream.chunks.push(chunk);
  };
  if (stream.push(bytes, true)) return stream.result;
  throw new InputError('This gzip file is damaged or cut off, and cannot be unpacked. Download or compress it again.');
}
