import { range } from 'd3-array';
import { useEffect, type ReactNode } from 'react';
import { attempt } from '../../../core/inputError.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { readChosenSlides } from '../../../formats/lecture/chosenSlides.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { useDrafts } from '../../../store/drafts.ts';
import { useExplore } from '../../../store/explore.ts';
import { refuse } from '../../../store/notice.ts';
import { useRoute } from '../../../store/route.ts';
import { useOwnCopyLink } from '../../../store/sharing.ts';
import { quoted } from '../../../text/words.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Editor } from './Editor.tsx';
import { LecturePage } from './LecturePage.tsx';
import { Printout } from './Printout.tsx';
import { copyLectureLink } from './sharing.ts';
import { Slides } from './Slides.tsx';
import { BUILT_IN, chosenPart, lectureOf, withoutSlides, type OpenLecture } from './source.ts';
import { Teach } from './Teach.tsx';

/** A lecture as slides, as a page or in the editor. Without one, the ways to teach with the app. */
export default function Lectures(): ReactNode {
  const route = useRoute();
  const drafts = useDrafts();
  const presenting = useExplore(({ options }) => options.presenting);
  const { path, params } = route;
  if (!path[1] && !params.has('text') && !params.has('draft')) return <Teach />;
  const draft = path[1] || params.has('text') ? undefined : params.get('draft')!;
  const { value, refusal: unreadable } = attempt(() => lectureOf(route, drafts));
  const written = drafts.find(({ id }) => id === draft);
  const lecture = value ?? (written && withoutSlides(written.text));
  if (!lecture) return <Teach refusal={unreadable} />;
  const editing = draft !== undefined && (params.get('edit') === '1' || !value);
  const [asked, list, count] = [params.get('slide'), params.get('slides'), lecture.slides.length];
  const choice = list === null || (editing && !presenting) ? undefined : attempt(() => readChosenSlides(list, count));
  const order = choice?.value ?? range(count);
  const wanted = clamp(Math.floor(Number(asked)) || 1, 1, Math.max(count, 1)) - 1;
  const index = choice?.value && (asked === null || !order.includes(wanted)) ? order[0] : wanted;
  const has = choice?.value ? 'that is not among its chosen slides' : `the lecture has slides 1 to ${count}`;
  const missing = asked !== null && asked !== String(index + 1) && `It asks for slide ${quoted(asked)}, and ${has}.`;
  const wrong = !editing && (choice?.refusal ?? missing);
  const open = { lecture, order, index, chosen: choice?.value !== undefined };
  return (
    <Shared open={open} own={!BUILT_IN.has(path[1])} refusal={wrong && damaged(wrong)} unreadable={unreadable}>
      {presenting && value ? (
        <Slides {...open} />
      ) : editing ? (
        <Editor key={draft} id={draft} lecture={lecture} index={index} unreadable={unreadable} />
      ) : (
        <LecturePage {...open} draft={draft} />
      )}
      {value && <Printout {...open} as={presenting ? 'slides' : 'handout'} />}
    </Shared>
  );
}

/** What a lecture has however it is shown: a title for the tab, and a link that works in any browser. */
function Shared({
  open,
  own,
  refusal,
  unreadable,
  children,
}: {
  open: OpenLecture;
  own: boolean;
  refusal: string | false;
  unreadable?: string;
  children: ReactNode;
}): ReactNode {
  useTitle(open.lecture.title);
  useEffect(() => void (refusal && refuse(refusal)), [refusal]);
  useEffect(() => {
    if (unreadable) useOwnCopyLink.setState({ copyLink: () => refuse(unreadable) });
    else if (own) useOwnCopyLink.setState({ copyLink: () => copyLectureLink(chosenPart(open)) });
    return () => useOwnCopyLink.setState({ copyLink: undefined });
  }, [open, own, unreadable]);
  return children;
}
