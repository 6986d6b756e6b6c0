import { useState, type ReactNode } from 'react';
import type { NamedLesson } from '../../../lessons/course.ts';
import { OwnTerms } from './Prose.tsx';
import { ScreenView } from './ScreenView.tsx';

/** A lesson's screen as a figure. A clicker shows its answer, and no progress is saved. */
export function ScreenPart({ lesson, index, step }: { lesson: NamedLesson; index: number; step?: number }): ReactNode {
  const [own, setOwn] = useState({ step, solved: false, attempt: 0 });
  const again = (): void => setOwn({ step, solved: false, attempt: own.attempt + 1 });
  if (own.step !== step) again();
  return (
    <OwnTerms value={lesson.terms}>
      <ScreenView
        key={own.attempt}
        screen={lesson.screens[index]}
        solved={own.solved || step === 1}
        revealed={step === 1}
        finished={step === undefined}
        onSolved={() => setOwn({ ...own, solved: true })}
        onAgain={again}
      />
    </OwnTerms>
  );
}
