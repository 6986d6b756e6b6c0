import { useEffect, type ReactNode } from 'react';
import { attempt } from '../../../core/inputError.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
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
import { copyLectureLink } from './sharing.ts';
import { Slides } from './Slides.tsx';
import { BUILT_IN, lectureOf, withoutSlides } from './source.ts';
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
  const asked = params.get('slide') ?? '1';
  const count = lecture.slides.length;
  const index = clamp(Math.floor(Number(asked)) || 1, 1, Math.max(count, 1)) - 1;
  const editing = draft !== undefined && (params.get('edit') === '1' || !value);
  const wrong =
    !editing &&
    asked !== String(index + 1) &&
    damaged(`It asks for slide ${quoted(asked)}, and the lecture has slides 1 to ${count}.`);
  return (
    <Shared lecture={lecture} own={!BUILT_IN.has(path[1])} refusal={wrong} unreadable={unreadable}>
      {presenting && value ? (
        <Slides lecture={lecture} index={index} />
      ) : editing ? (
        <Editor key={draft} id={draft} lecture={lecture} index={index} unreadable={unreadable} />
      ) : (
        <LecturePage lecture={lecture} index={index} draft={draft} />
      )}
    </Shared>
  );
}

/** What a lecture has however it is shown: a title for the tab, and a link that works in any browser. */
function Shared({
  lecture,
  own,
  refusal,
  unreadable,
  children,
}: {
  lecture: Lecture;
  own: boolean;
  refusal: string | false;
  unreadable?: string;
  children: ReactNode;
}): ReactNode {
  useTitle(lecture.title);
  useEffect(() => void (refusal && refuse(refusal)), [refusal]);
  useEffect(() => {
    if (unreadable) useOwnCopyLink.setState({ copyLink: () => refuse(unreadable) });
    else if (own) useOwnCopyLink.setState({ copyLink: () => copyLectureLink(lecture) });
    return () => useOwnCopyLink.setState({ copyLink: undefined });
  }, [lecture, own, unreadable]);
  return children;
}
