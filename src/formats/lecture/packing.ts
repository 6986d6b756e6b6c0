// A lecture in a link: its text as UTF-8, raw deflate, and base64url without padding.
import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/words.ts';
import { writeLink } from '../links/link.ts';
import { checkLectureSize } from './lecture.ts';

/** Safari takes no address much longer than this. */
const MAX_LECTURE_LINK = 60_000;
/** Deflate packs about 1,000 to 1 at best, so one step passes the limit by little. */
const STEP = 1_024;

export function packLecture(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackLecture(packed: string): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, length] = ['', 0];
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    const inflate = new Inflate((chunk, last) => {
      checkLectureSize((length += chunk.length));
      text += decoder.decode(chunk, { stream: !last });
    });
    for (let at = 0; at < bytes.length; at += STEP)
      inflate.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'This lecture’s link is damaged or cut off. Ask for the whole link, or for the lecture as a file.',
    );
  }
  return text;
}

/** The link that holds a lecture. Throws an InputError if it would be too long. */
export function lectureLink(text: string): string {
  const link = writeLink('lecture', { text: packLecture(text) });
  if (link.length <= MAX_LECTURE_LINK) return link;
  throw new InputError(
    `This lecture does not fit in a link of ${grouped(MAX_LECTURE_LINK)} characters. Save it as a file instead.`,
  );
}
