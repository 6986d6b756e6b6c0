// Where a lecture's link finds its text.
import { attempt, InputError } from '../../../core/inputError.ts';
import { quoted } from '../../../core/words.ts';
import { excerptOf } from '../../../formats/lecture/chosenSlides.ts';
import { readLecture, UNTITLED, type Lecture } from '../../../formats/lecture/lecture.ts';
import { unpackLecture } from '../../../formats/lecture/packing.ts';
import type { Link, LinkParams } from '../../../formats/links/link.ts';
import { record, useRoute, withParams } from '../../../store/route.ts';
import paper from './paper.md?raw';
import problems from './problems.md?raw';

/** The lectures that come with the app, by their names in links. */
export const BUILT_IN = new Map(Object.entries({ paper, problems }));

/**
 * The slides of the paper's lecture that make a whole talk of fifty minutes, in the order that they are given.
 * Each term and symbol on them is defined on one of them, so none may come to lean on a slide that is left out.
 */
export const FIFTY_MINUTES = '1,3-4,8-9,11-13,15,26-27,38,41,43,46-47,50,65,53,63,66,69';

let last: { key: string; lecture: Lecture } | undefined;

/** The same text gives the same lecture, so turning a slide reads nothing again. */
function remembered(key: string, textOf: () => string): Lecture {
  if (last?.key !== key) last = { key, lecture: readLecture(textOf(), last?.lecture.slides) };
  return last.lecture;
}

/** Throws an InputError if the link is damaged, or its lecture is past a limit. */
export function lectureOf({ path, params }: Link, draftText?: string): Lecture {
  const packed =
    path[1] === 'file' ? document.querySelector<HTMLMetaElement>('meta[name=lecture]')?.content : params.get('text');
  if (typeof packed === 'string') return remembered(`packed ${packed}`, () => unpackLecture(packed));
  const text = BUILT_IN.get(path[1]) ?? draftText;
  if (text !== undefined) return remembered(`text ${text}`, () => text);
  if (path[1] && path[1] !== 'file')
    throw new InputError(`This link is damaged: there is no lecture called ${quoted(path[1])}.`);
  throw new InputError(
    'This lecture is kept only in the browser or the file that it came from. Its author can share it with Copy link.',
  );
}

/** Enough of a lecture to hold its title, and too little to be past a limit. */
const OPENING = 1_000;

/** A draft has a title even if it is too long to read. */
export function titleOfDraft(text: string): string {
  const titleOf = (part: string): string | undefined => attempt(() => readLecture(part)).value?.title;
  return titleOf(text) ?? titleOf(text.slice(0, OPENING)) ?? UNTITLED;
}

/** The page's link, with some parameters changed. */
export function lectureLinkWith(changes: LinkParams): string {
  return withParams(useRoute.getState().hash, changes);
}

export function showSlide(index: number): void {
  const first = index === 0 && !useRoute.getState().params.has('slides');
  record(lectureLinkWith({ slide: first ? undefined : index + 1, step: undefined }), 'replace');
}

/** A lecture as its link opens it. Slides are counted from 0. */
export interface OpenLecture {
  lecture: Lecture;
  /** The slides to show, in order, and whether the link chose them. */
  order: number[];
  chosen: boolean;
  index: number;
  /** The id of its draft, if it is one. */
  draft?: string;
  /** Why the draft's text makes no slides. It is kept all the same. */
  unreadable?: string;
}

/** The chosen slides as a lecture of their own, to save or to send. */
export function chosenPart({ lecture, order, chosen }: OpenLecture): Lecture {
  return chosen ? excerptOf(lecture, order) : lecture;
}
