import { range } from 'd3-array';
import { useEffect, type ReactNode } from 'react';
import { attempt } from '../../../core/inputError.ts';
import { quoted } from '../../../core/words.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { readChosenSlides } from '../../../formats/lecture/chosenSlides.ts';
import { lectureLink } from '../../../formats/lecture/packing.ts';
import { hasNotes, withoutNotes } from '../../../formats/lecture/withoutNotes.ts';
import { damaged } from '../../../formats/links/link.ts';
import { useDrafts } from '../../../store/drafts.ts';
import { useExplore } from '../../../store/explore.ts';
import { refuse } from '../../../store/notice.ts';
import { useRoute } from '../../../store/route.ts';
import { copyLinkTo, useOwnCopyLink } from '../../browser/copy.ts';
import { useTitle } from '../../hooks/usePane.ts';
import { Editor } from './Editor.tsx';
import { LecturePage } from './LecturePage.tsx';
import { Printout } from './Printout.tsx';
import { Slides } from './Slides.tsx';
import { BUILT_IN, chosenPart, lectureOf, titleOfDraft, type OpenLecture } from './source.ts';
import { Teach } from './Teach.tsx';

/** Notes stay out of a link, unless their writer asks for them. */
function copyLectureLink(open: OpenLecture, withNotes = false): void {
  if (open.unreadable) return refuse(open.unreadable);
  const { refusal } = attempt(() => {
    const part = chosenPart(open);
    if (withNotes || !part.slides.some(hasNotes))
      return copyLinkTo(
        lectureLink(part.text),
        `A link that holds the whole lecture${withNotes ? ', with its notes,' : ''} was`,
      );
    const withThem = { label: 'Copy it with notes', run: () => copyLectureLink(open, true) };
    return copyLinkTo(lectureLink(withoutNotes(part).text), 'A link to the lecture, without its notes, was', withThem);
  });
  if (refusal !== undefined) refuse(refusal);
}

/** A lecture as slides, as a page or in the editor, at the slides that the link asks for. */
function Opened({ lecture, draft, unreadable }: Pick<OpenLecture, 'lecture' | 'draft' | 'unreadable'>): ReactNode {
  const { path, params } = useRoute();
  const presenting = useExplore(({ options }) => options.presenting);
  const editing = draft !== undefined && (params.get('edit') === '1' || unreadable !== undefined);
  const [asked, list, count] = [params.get('slide'), params.get('slides'), lecture.slides.length];
  const choice = list === null || (editing && !presenting) ? undefined : attempt(() => readChosenSlides(list, count));
  const [order, chosen] = [choice?.value ?? range(count), choice?.value !== undefined];
  const wanted = clamp(Math.floor(Number(asked)) || 1, 1, Math.max(count, 1)) - 1;
  const index = chosen && (asked === null || !order.includes(wanted)) ? order[0] : wanted;
  const open = { lecture, draft, unreadable, order, chosen, index };

  const has = chosen ? 'that is not among its chosen slides' : `the lecture has slides 1 to ${count}`;
  const missing = asked !== null && asked !== String(index + 1) && `It asks for slide ${quoted(asked)}, and ${has}.`;
  const fault = !editing && (choice?.refusal ?? missing);
  useEffect(() => void (fault && refuse(damaged(fault))), [fault]);
  useTitle(lecture.title);
  // Only a built-in lecture's address works in any browser.
  useEffect(() => {
    if (!BUILT_IN.has(path[1])) useOwnCopyLink.setState({ copyLink: () => copyLectureLink(open) });
    return () => useOwnCopyLink.setState({ copyLink: undefined });
  });

  const PageOrEditor = editing ? Editor : LecturePage;
  return (
    <>
      {presenting && !unreadable ? <Slides {...open} /> : <PageOrEditor key={draft} {...open} />}
      {!unreadable && <Printout {...open} as={presenting ? 'slides' : 'handout'} />}
    </>
  );
}

/** The link's lecture. Without one, the ways to teach with the app. */
export default function Lectures(): ReactNode {
  const route = useRoute();
  const drafts = useDrafts();
  const hasOwnText = route.path[1] || route.params.has('text');
  if (!hasOwnText && !route.params.has('draft')) return <Teach />;
  const draft = hasOwnText ? undefined : drafts.find(({ id }) => id === route.params.get('draft'));
  const { value, refusal } = attempt(() => lectureOf(route, draft?.text));
  // A draft that cannot be read has no slides, but its text can still be mended and saved.
  const lecture = value ?? (draft && { text: draft.text, title: titleOfDraft(draft.text), slides: [] });
  return lecture ? <Opened lecture={lecture} draft={draft?.id} unreadable={refusal} /> : <Teach refusal={refusal} />;
}
