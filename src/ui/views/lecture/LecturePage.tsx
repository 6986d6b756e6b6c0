import { Pencil } from 'lucide-react';
import { memo, useEffect, useEffectEvent, type ReactNode } from 'react';
import { counted } from '../../../core/words.ts';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import { editorLink, newDraft } from '../../../store/drafts.ts';
import { go, useRoute } from '../../../store/route.ts';
import { PRESENT } from '../../shell/Presenting.tsx';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { faultsOf } from './faults.ts';
import { LectureBar } from './LectureBar.tsx';
import { HandoutBar } from './Printout.tsx';
import { Contents, scrollToSlide } from './SlideLists.tsx';
import { Section } from './SlideView.tsx';
import { chosenPart, showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

const PageSection = memo(function PageSection({ slide, index }: { slide: Slide; index: number }): ReactNode {
  const present = (): void => {
    showSlide(index);
    PRESENT.run();
  };
  const number = index + 1;
  return (
    <article id={`slide-${number}`} className={`card stack ${styles.section}`} aria-label={`Slide ${number}`}>
      <TextButton
        className={`hint ${styles.number}`}
        aria-label={`Slide ${number}: present from here`}
        title="Present from here"
        onClick={present}
      >
        {number}
      </TextButton>
      <Section slide={slide} />
    </article>
  );
});

const SCROLL_REST_MS = 300;

/** Keeps the slide at the top of the window in the link, so that a reload returns to it. */
function followScrolling(): () => void {
  let timer = 0;
  const note = (): void => {
    const sections = [...document.querySelectorAll('main > article')];
    const top = sections.find((section) => section.getBoundingClientRect().bottom > innerHeight / 4);
    if (top) showSlide(Number(top.id.replace('slide-', '')) - 1);
  };
  const later = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(note, SCROLL_REST_MS);
  };
  addEventListener('scroll', later);
  return () => {
    clearTimeout(timer);
    removeEventListener('scroll', later);
  };
}

/** The lecture in one column, with its notes, for reading. */
export function LecturePage(open: OpenLecture): ReactNode {
  const { lecture, order, index, draft } = open;
  const isProblemSheet = useRoute(({ path }) => path[1] === 'problems');
  const arrivals = useRoute((route) => route.arrivals);
  const scroll = useEffectEvent(() => index !== order[0] && scrollToSlide(index));
  useEffect(() => {
    // The app scrolls to the top on each arrival, after this effect.
    const frame = requestAnimationFrame(() => scroll());
    return () => cancelAnimationFrame(frame);
  }, [arrivals]);
  useEffect(followScrolling, []);
  const flagged = draft === undefined ? 0 : order.flatMap((i) => faultsOf(lecture.slides[i])).length;
  const tools = (
    <>
      <LectureBar {...open}>
        <Button icon={Pencil} onClick={() => go(editorLink(draft ?? newDraft(chosenPart(open).text)))}>
          {draft ? 'Edit' : 'Make a copy'}
        </Button>
      </LectureBar>
      <HandoutBar {...open} />
    </>
  );
  return (
    <main className={`stack ${styles.page}`}>
      {isProblemSheet ? (
        <div className={`card ${styles.contents}`}>
          <Fold title="Print, copy or present this sheet">{tools}</Fold>
        </div>
      ) : (
        tools
      )}
      {flagged > 0 && (
        <p role="status">
          Not everything is shown as you wrote it.{' '}
          <a href={editorLink(draft!)}>The editor lists {counted(flagged, 'place')}</a> to look at before you give the
          lecture.
        </p>
      )}
      {lecture.slides.length > 1 && <Contents {...open} />}
      {order.map((i) => (
        <PageSection key={i} slide={lecture.slides[i]} index={i} />
      ))}
    </main>
  );
}
