import { useState, type ReactNode } from 'react';
import { LESSONS } from '../../../lessons/course.ts';
import { quoted } from '../../../text/words.ts';
import { useLink } from '../../hooks/usePane.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Contents } from './Contents.tsx';
import { LessonPage } from './LessonPage.tsx';
import { ScreenView } from './ScreenView.tsx';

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
