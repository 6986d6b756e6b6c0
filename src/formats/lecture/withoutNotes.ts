// A lecture for its readers, whose text holds none of the speaker's notes.
import type { Token } from 'markdown-it';
import { excerptOf } from './chosenSlides.ts';
import { withChildren, type Lecture, type Slide } from './lecture.ts';
import { commentAt, parseMarkdown } from './markdown.ts';

/** It stands where a note stood, so that a slide with nothing else on it is still a slide. */
const EMPTY = '<!-- -->';

export function hasNotes({ notes, noteFigures }: Slide): boolean {
  return notes.length + noteFigures.length > 0;
}

/** Takes out the blocks of notes, and what follows `Note:` to the end of its block or slide. */
function withoutMarkedNotes(source: string): string {
  const lines: (string | undefined)[] = source.split('\n');
  const cut = (from: number, to: number): void => {
    const indent = /^.*?(?=:::|notes?:|\?\?\?)/i.exec(lines[from] ?? '')?.[0] ?? '';
    lines.fill(undefined, from, to)[from] = indent + EMPTY;
  };
  const open: { opener?: Token; notesFrom?: number }[] = [{}];
  for (const token of parseMarkdown(source, 0)) {
    const [line] = token.map!;
    if (token.type === 'block_open') open.push({ opener: token });
    if (token.type === 'notes') open.at(-1)!.notesFrom ??= line;
    if (token.type !== 'block_close') continue;
    const { opener, notesFrom } = open.pop()!;
    if (opener!.info === 'notes') cut(opener!.map![0], line + Number(opener!.markup === ':::'));
    else if (notesFrom !== undefined) cut(notesFrom, line);
  }
  if (open[0].notesFrom !== undefined) cut(open[0].notesFrom, lines.length);
  return lines.filter((line) => line !== undefined).join('\n');
}

function withoutCommentNotes(source: string): string {
  const bare = (note: string): string => note.replace(/[\s>]/g, '');
  const comments = withChildren(parseMarkdown(source, 0)).filter(({ type }) => type === 'comment');
  const notes = new Set(comments.map(({ content }) => bare(content)));
  let [kept, done] = ['', 0];
  for (const { index } of source.matchAll(/<!--|<aside/g)) {
    const found = index >= done && commentAt(source, index);
    // What only looks like a comment, as in code, is no token and so stays.
    if (!found || !notes.has(bare(found.content))) continue;
    kept += source.slice(done, index) + EMPTY;
    done = found.end;
  }
  return kept + source.slice(done);
}

/** The same slides. A macro or a picture that the notes defined stays if a slide relies on it. */
export function withoutNotes(lecture: Lecture): Lecture {
  const slides = lecture.slides.map((slide) => {
    if (!hasNotes(slide)) return slide;
    const { before } = slide.macros;
    const source = withoutCommentNotes(withoutMarkedNotes(slide.source));
    return { ...slide, source, macros: { before, after: before } };
  });
  return excerptOf({ ...lecture, slides }, [...slides.keys()]);
}
