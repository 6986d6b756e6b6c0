import { Pencil, Printer } from 'lucide-react';
import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { editorLink, newDraft } from '../../../store/drafts.ts';
import type { LiveFigure } from '../../../store/figure.ts';
import { go } from '../../../store/route.ts';
import { LinkFigure } from '../../figures/LinkFigure.tsx';
import { PRESENT } from '../../shell/present.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { LectureBar } from './LectureBar.tsx';
import { SlideTitle, useOwnFigures } from './SlideView.tsx';
import { showSlide } from './source.ts';
import styles from './lecture.module.css';
import slideStyles from './slide.module.css';

/** A figure costs a store and perhaps a worker, so it is made when it comes near the screen, or for printing. */
const Section = memo(function Section({
  slide,
  number,
  all,
}: {
  slide: Slide;
  number: number;
  all: boolean;
}): ReactNode {
  const ref = useRef<HTMLElement>(null);
  const [near, setNear] = useState(false);
  const figures = useOwnFigures(slide, false);
  const noteFigures = useOwnFigures({ figures: slide.noteFigures }, false);
  const draw = (figure: LiveFigure, i: number): ReactNode =>
    near || all ? <LinkFigure key={i} figure={figure} title={slide.title} /> : <div key={i} className={styles.room} />;
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setNear(true),
      { rootMargin: '800px' },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  const present = (): void => {
    showSlide(number - 1);
    PRESENT.run();
  };
  return (
    <article ref={ref} id={`slide-${number}`} className={`card ${styles.section}`} aria-label={`Slide ${number}`}>
      <TextButton
        className={`hint ${styles.number}`}
        aria-label={`Slide ${number}: present from here`}
        title="Present from here"
        onClick={present}
      >
        {number}
      </TextButton>
      <div className={slideStyles.lectureText}>
        <Markdown tokens={slide.heading} />
        <Markdown tokens={slide.body} figure={(i) => draw(figures[i], i)} />
      </div>
      {!slide.figures[0]?.inText && figures.map(draw)}
      {slide.notes.length > 0 && (
        <div className={`${slideStyles.lectureText} ${styles.notes}`} role="note">
          <Markdown tokens={slide.notes} figure={(i) => draw(noteFigures[i], i)} />
        </div>
      )}
      {!slide.noteFigures[0]?.inText && noteFigures.map(draw)}
    </article>
  );
});

/** How long printing waits for figures that are still being worked out. */
const [LOOK_AGAIN_MS, MOST_LOOKS] = [400, 50];

async function figuresReady(): Promise<void> {
  for (let look = 0; look < MOST_LOOKS && (look < 2 || document.querySelector('main [data-busy]')); look++)
    await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
}

const SLIDES_WITHOUT_CONTENTS = 8;

function scrollToSlide(index: number): void {
  document.getElementById(`slide-${index + 1}`)?.scrollIntoView();
}

/** The whole lecture in one column, with its notes: to read, and to print as a handout. */
export function LecturePage({ lecture, index, draft }: { lecture: Lecture; index: number; draft?: string }): ReactNode {
  const [all, setAll] = useState(false);
  useEffect(() => void (index > 0 && scrollToSlide(index)), [index]);
  useEffect(() => {
    const listening = new AbortController();
    const showAll = (): void => flushSync(() => setAll(true));
    addEventListener('beforeprint', showAll, listening);
    matchMedia('print').addEventListener('change', showAll, listening);
    return () => listening.abort();
  }, []);
  const printAll = async (): Promise<void> => {
    setAll(true);
    await figuresReady();
    print();
  };
  return (
    <main className={`stack ${styles.page}`}>
      <LectureBar lecture={lecture}>
        <Button icon={Pencil} onClick={() => go(editorLink(draft ?? newDraft(lecture.text)))}>
          {draft ? 'Edit' : 'Make a copy'}
        </Button>
        <Button icon={Printer} onClick={printAll}>
          Print a handout
        </Button>
      </LectureBar>
      {lecture.slides.length > SLIDES_WITHOUT_CONTENTS && (
        <nav className={`card ${styles.contents}`} aria-label="Contents">
          <Fold title="Contents">
            {lecture.slides.map((slide, i) => (
              <TextButton key={i} onClick={() => scrollToSlide(i)}>
                {i + 1}. <SlideTitle slide={slide} />
              </TextButton>
            ))}
          </Fold>
        </nav>
      )}
      {lecture.slides.map((slide, i) => (
        <Section key={i} slide={slide} number={i + 1} all={all} />
      ))}
    </main>
  );
}
