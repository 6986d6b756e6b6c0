import { ArrowLeft, ArrowRight, Check } from 'lucide-react';
import { useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { quoted } from '../../../core/words.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { LESSONS, progressName, screenLink, type NamedLesson } from '../../../lessons/course.ts';
import { ranked, type Screen, type Tree } from '../../../lessons/lesson.ts';
import { finish, useProgress } from '../../../store/progress.ts';
import { useLessonAnswers } from '../../../store/reader.ts';
import { useShortcuts } from '../../commands.tsx';
import { useLink, usePane, useTitle } from '../../hooks/usePane.ts';
import { LinkButton } from '../../widgets/Button.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Contents, ToProblems, WayBack } from './Contents.tsx';
import { ScreenView } from './ScreenView.tsx';
import styles from './learn.module.css';

/** The tree that a screen hands on to Explore. */
function treeOfScreen({ show, ask, thenShow }: Screen, solved: boolean): Tree | undefined {
  if ('spec' in ask) return ask.spec;
  if (ask.kind === 'moves') return ask.tree;
  const shown = solved ? (thenShow ?? show) : (show ?? thenShow);
  if (!shown) return undefined;
  if (shown.kind === 'tally') return ranked('strong', shown.n, 0);
  return shown.kind === 'gallery' ? shown.trees[0] : 'tree' in shown ? shown.tree : undefined;
}

function onwardFrom(lesson: NamedLesson, index: number): { href: string; label: string } {
  if (index + 1 < lesson.screens.length) return { href: screenLink(lesson, index + 1), label: 'Next' };
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];
  return following
    ? { href: screenLink(following, 0), label: 'Next lesson' }
    : { href: '#/practice', label: 'Exercises' };
}

function LessonPage({ lesson, index }: { lesson: NamedLesson; index: number }): ReactNode {
  const screen = lesson.screens[index];
  useTitle(screen.title, lesson.title);
  const done = useProgress((state) => state.done);
  const name = progressName(lesson, screen);
  const finished = done.has(name);
  const keep = (text?: string): void => useLessonAnswers.setState({ [name]: text });
  // A finished screen asks afresh, as a lecturer may be showing it.
  const [solved, setSolved] = useState(false);
  const [attempt, setAttempt] = useState(0);
  const onward = onwardFrom(lesson, index);
  const tree = treeOfScreen(screen, solved) ?? lesson.cover;
  const back = index > 0 ? screenLink(lesson, index - 1) : '#/learn';
  const { go } = usePane();
  const [revealed, setRevealed] = useState(false);
  const solve = (): void => {
    setSolved(true);
    finish(name);
    keep(undefined);
  };
  const reveal = (): void => {
    setRevealed(true);
    solve();
  };
  const again = (): void => {
    keep(undefined);
    setSolved(false);
    setRevealed(false);
    setAttempt(attempt + 1);
    scrollTo(0, 0);
  };
  useShortcuts([
    { label: 'Hide the answer, or go back', keys: ['PageUp'], run: solved ? again : () => go(back) },
    { label: 'Show the answer, or go on', keys: ['PageDown'], run: solved ? () => go(onward.href) : reveal },
  ]);
  // The second half of a double click that led here must not skip this screen, or answer its question.
  const clicked = useRef(false);
  const dropStrayClick = (event: MouseEvent): void => {
    if (event.detail === 2 && !clicked.current) {
      event.preventDefault();
      event.stopPropagation();
    }
    clicked.current = true;
  };
  return (
    <main className={styles.lesson} onClickCapture={dropStrayClick}>
      <WayBack />
      <nav className={`row apart ${styles.top}`} aria-label="Screens of this lesson">
        <p className="label">
          <a href="#/learn">Lessons</a> › {LESSONS.indexOf(lesson) + 1}. {lesson.title}
        </p>
        <ol>
          {lesson.screens.map((other, i) => {
            const ticked = done.has(progressName(lesson, other));
            return (
              <li key={other.title}>
                <a
                  href={screenLink(lesson, i)}
                  title={other.title}
                  aria-label={`Screen ${i + 1}: ${other.title}${ticked ? ' (done)' : ''}`}
                  aria-current={i === index ? 'step' : undefined}
                  data-done={ticked || undefined}
                >
                  {ticked ? <Check size={14} /> : i + 1}
                </a>
              </li>
            );
          })}
        </ol>
      </nav>
      <ScreenView
        key={attempt}
        lesson={lesson}
        screen={screen}
        revealed={revealed}
        tryFirst={!finished}
        begun={useLessonAnswers.getState()[name]}
        onChange={keep}
        onSettled={solve}
        onAgain={again}
      />
      {screen === LESSONS.at(-1)!.screens.at(-1) && <ToProblems />}
      <nav className={`row apart ${styles.foot}`} aria-label="Onward">
        <LinkButton href={back}>
          <ArrowLeft size={16} /> Back
        </LinkButton>
        <a href={exploreLink(tree)}>Open in Explore</a>
        <LinkButton primary={solved} href={onward.href}>
          {finished ? onward.label : 'Skip'} <ArrowRight size={16} />
        </LinkButton>
      </nav>
    </main>
  );
}

/** With `alone`, a screen is a figure: a clicker's `step` shows its answer, and no progress is saved. */
export default function Learn({ alone, step }: { alone?: boolean; step?: number }): ReactNode {
  const { path, params } = useLink();
  const [attempt, setAttempt] = useState(0);
  if (path.length === 1 && !alone) return <Contents />;
  const refuse = (refusal: string): ReactNode =>
    alone ? <Refusal>{refusal}</Refusal> : <Contents refusal={refusal} />;
  const name = path.slice(1).join('/') || LESSONS[0].name;
  const lesson = LESSONS.find((candidate) => candidate.name === name);
  if (!lesson) return refuse(`This link is damaged: there is no lesson called ${quoted(name)}.`);
  const asked = params.get('screen') ?? '1';
  const index = lesson.screens.findIndex((_, i) => String(i + 1) === asked);
  if (index < 0) {
    const screens = `“${lesson.title}” has screens 1 to ${lesson.screens.length}`;
    return refuse(`This link is damaged: ${screens}, and ${quoted(asked)} is not one.`);
  }
  if (!alone) return <LessonPage key={`${name}/${index}`} lesson={lesson} index={index} />;
  return (
    <ScreenView
      key={[name, index, step, attempt].join()}
      lesson={lesson}
      screen={lesson.screens[index]}
      revealed={step === 1}
      tryFirst={step !== undefined}
      onAgain={() => setAttempt(attempt + 1)}
    />
  );
}
