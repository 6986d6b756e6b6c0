import { checkLectureSize, MAX_LECTURE_BYTES, readLecture } from '../formats/lecture/lecture.ts';
import { unpackLecture } from '../formats/lecture/packing.ts';
import { writeLink } from '../formats/links/link.ts';
import { decode } from '../formats/read/decode.ts';
import { newDraft } from './drafts.ts';
import { go } from './route.ts';

/** Matches the meta tag in which the one-file app holds a lecture. */
const CARRIED = /<meta name="lecture" content="([\w-]*)"/;

/** A Markdown file may hold just a tree in a code fence, so only the text outside fences is tested. */
function isLecture(name: string, start: string): boolean {
  const prose = start.replace(/```[^]*?(```|$)/g, '');
  const figure = /^\s*<?\S*#\/(explore|catalogue|laws|learn|practice)\S*\s*$/m.test(prose);
  const slides = /^-{3,}\s*$/m.test(prose);
  const heading = /^#{1,3} \S/m.test(prose);
  return /\.(md|markdown)$/i.test(name)
    ? figure || slides || prose === start
    : heading && (figure || slides) && !prose.includes(';');
}

/** Opens a lecture as a draft of its own, or returns false if the file is not one. Throws an InputError past a limit. */
export async function openLecture(name: string, file: Blob, start: string): Promise<boolean> {
  const carried = CARRIED.exec(
    /<meta name="lecture"/.test(start) ? await file.slice(0, 2 * MAX_LECTURE_BYTES).text() : '',
  );
  if (!carried && !isLecture(name, start)) return false;
  if (!carried) checkLectureSize(file.size);
  const { text } = readLecture(carried ? unpackLecture(carried[1]) : decode(new Uint8Array(await file.arrayBuffer())));
  go(writeLink('lecture', { draft: newDraft(text) }));
  return true;
}
