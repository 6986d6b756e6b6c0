import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import isUtf8 from 'isutf8';

/** The text of a file. A byte-order mark settles its encoding. Without one, only UTF-16 has a zero byte at its start. */
export function decode(bytes: Uint8Array): string {
  const encoding =
    ['utf-16be', 'utf-16le'][bytes.subarray(0, 1000).indexOf(0) % 2] ?? (isUtf8(bytes) ? 'utf-8' : 'cp1252');
  return legacyHookDecode(bytes, encoding);
}
