import { Pencil, Printer } from 'lucide-react';
import { memo, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { isAnswer } from '../../../formats/lecture/blocks.ts';
import type { Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { editorLink, newDraft } from '../../../store/drafts.ts';
import type { LiveFigure } from '../../../store/figure.ts';
import { go, useRoute } from '../../../store/route.ts';
import { counted } from '../../../text/words.ts';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { PRESENT } from '../../shell/present.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Contents, scrollToSlide } from './Contents.tsx';
import { faultsOf } from './faults.ts';
import { LectureBar } from './LectureBar.tsx';
import { printLecture, useHandout, useTicks } from './Printout.tsx';
import { Section } from './Section.tsx';
import { chosenPart, showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

const USUAL_HEIGHT = 340;

/** A figure is drawn only while it is near the screen. Far from it, an empty box keeps its height. */
function NearFigure({ figure, title }: { figure: LiveFigure; title: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number | undefined>(USUAL_HEIGHT);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect } = entries.at(-1)!;
        setRoom(isIntersecting ? undefined : boundingClientRect.height || USUAL_HEIGHT);
      },
      { rootMargin: '1200px' },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} style={{ height: room }}>
      {room === undefined && <LinkFigure figure={figure} title={title} />}
    </div>
  );
}

const PageSection = memo(function PageSection({ slide, index }: { slide: Slide; index: number }): ReactNode {
  const present = (): void => {
    showSlide(index);
    PRESENT.run();
  };
  const number = index + 1;
  return (
    <article id={`slide-${number}`} className={`card ${styles.section}`} aria-label={`Slide ${number}`}>
      <TextButton
        className={`hint ${styles.number}`}
        aria-label={`Slide ${number}: present from here`}
        title="Present from here"
        onClick={present}
      >
        {number}
      </TextButton>
      <Section slide={slide} use="page" Figure={NearFigure} />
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
export function LecturePage({ draft, ...open }: OpenLecture & { draft?: string }): ReactNode {
  const { lecture, order, index } = open;
  const handout = useHandout(lecture);
  const arrivals = useRoute((route) => route.arrivals);
  const scroll = useEffectEvent(() => index !== order[0] && scrollToSlide(index));
  useEffect(() => {
    // The app scrolls to the top on each arrival, after this effect.
    const frame = requestAnimationFrame(() => scroll());
    return () => cancelAnimationFrame(frame);
  }, [arrivals]);
  useEffect(followScrolling, []);
  const part = (): Lecture => chosenPart(open);
  const shown = order.map((i) => lecture.slides[i]);
  const flagged = draft === undefined ? 0 : shown.flatMap(faultsOf).length;
  return (
    <main className={`stack ${styles.page}`}>
      <LectureBar lectureToSave={part}>
        <Button icon={Pencil} onClick={() => go(editorLink(draft ?? newDraft(part().text)))}>
          {draft ? 'Edit' : 'Make a copy'}
        </Button>
      </LectureBar>
      <div className={`row wrap ${styles.printing}`}>
        <Button icon={Printer} onClick={printLecture}>
          Print a handout
        </Button>
        {shown.some(({ notes, noteFigures }) => notes.length + noteFigures.length > 0) && (
          <Check checked={handout.notes} onChange={(notes) => useTicks.setState({ notes })}>
            With notes
          </Check>
        )}
        {shown.some(({ body, notes }) => [...body, ...notes].some(isAnswer)) && (
          <Check checked={handout.solutions} onChange={(solutions) => useTicks.setState({ solutions })}>
            With hints and solutions
          </Check>
        )}
      </div>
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
