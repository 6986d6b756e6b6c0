import { InputError } from '../../core/inputError.ts';
import { refuseOtherBytes } from './otherKinds.ts';
import { ACCEPTED } from './refusals.ts';

/** What Windows-1252 has at 0x80 to 0x9f. Some releases of Node decode these bytes as Latin-1 instead. */
const WINDOWS_ROW = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside every bracket, comma and digit. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= head.length / 8) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function textOf(bytes: Uint8Array, notes: string[]): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    // This is how a decoder refuses its bytes.
    if (!(error instanceof TypeError)) throw error;
    if (encoding !== 'utf-8' || (bytes[0] === 0xef && bytes[1] === 0xbb)) {
      notes.push('Some characters of the file are damaged, and are shown as �.');
      return new TextDecoder(encoding).decode(bytes);
    }
    notes.push('The file is not UTF-8, so it was read as Windows-1252. Check any accented names.');
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_ROW[char.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file. A guess at its encoding is added to `notes`. */
export function decode(bytes: Uint8Array, notes: string[]): string {
  refuseOtherBytes(bytes);
  const text = textOf(bytes, notes);
  const head = text.slice(0, 1000);
  const controls = head.replace(/[\P{Cc}\s]/gu, '').length;
  if (head.includes('\0') || controls > 4 + head.length / 20)
    throw new InputError(`This file is not text, or not in UTF-8, UTF-16 or Windows-1252. ${ACCEPTED}`);
  return text;
}
