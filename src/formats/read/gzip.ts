import { Gunzip } from 'fflate';
import { InputError } from '../../core/inputError.ts';
import { crcAfter } from '../../core/numbers/crc.ts';

/** Deflate packs about 1,000 to 1 at best, so one step passes the limit by 17 MB at most. */
const STEP = 16_384;
const [HEADER, TRAILER] = [10, 8];
const DAMAGED = 'This gzip file is damaged or cut off, and cannot be unpacked. Download or compress it again.';

/** Unpacks every member of a gzip file, and stops once they pass `limit` bytes. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts: Uint8Array[] = [];
  let [size, crc, sizeBefore, memberStart] = [0, 0, 0, 0];
  const stream = new Gunzip((part) => {
    size += part.length;
    if (size > limit)
      throw new InputError(`The limit for a file is ${limit / 1e6} MB, and this one has more once it is unpacked.`);
    crc = crcAfter(crc, part);
    parts.push(part);
  });
  // fflate skips the checksums, and a damaged stream often unpacks, to other text.
  const endsAt = (end: number): boolean =>
    end >= TRAILER &&
    end <= bytes.length &&
    view.getInt32(end - TRAILER, true) === crc &&
    view.getUint32(end - 4, true) === size - sizeBefore;
  stream.onmember = (end) => {
    if (!endsAt(end)) throw new InputError(DAMAGED);
    [crc, sizeBefore, memberStart] = [0, size, end];
  };
  // Tapes and some transfers pad a file with zeros. A member ends in zeros of its own, of which its data needs one at most.
  let filled = bytes.length;
  while (bytes[filled - 1] === 0) filled--;
  const data = bytes.subarray(0, filled + 1);
  try {
    for (let at = 0; at < data.length; at += STEP) stream.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  } catch (error) {
    // fflate numbers the faults that it finds in the data.
    throw error instanceof Error && 'code' in error && typeof error.code === 'number' ? new InputError(DAMAGED) : error;
  }
  const ends = Array.from({ length: TRAILER + 2 }, (_, zeros) => filled + zeros);
  if (filled <= memberStart + HEADER || !ends.some(endsAt)) throw new InputError(DAMAGED);
  const whole = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
