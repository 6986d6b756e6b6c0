import { ArrowRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { exercisesOf, type ExerciseSet } from '../../../exercises/set.ts';
import { readLink, type HistoryEntry } from '../../../formats/links/link.ts';
import { practiceLink, readPractice } from '../../../formats/links/practiceLink.ts';
import { useDialog } from '../../../store/dialog.ts';
import { saveBegun, usePractising } from '../../../store/practising.ts';
import { markSolved, useSolved } from '../../../store/progress.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { useLink, usePane, useTitle } from '../../hooks/usePane.ts';
import type { Phase } from '../../question/Answering.tsx';
import { Question } from '../../question/Question.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { ExerciseCard } from './ExerciseCard.tsx';
import { HomeworkPage } from './homework/HomeworkPage.tsx';
import { SetHomework } from './homework/SetHomework.tsx';
import { Choices, Sharing } from './SetControls.tsx';
import { Worksheet } from './Worksheet.tsx';
import styles from './practice.module.css';

interface Props {
  /** Whether the exercise is shown alone, as a figure. */
  alone?: boolean;
  step?: number;
}

function Exercises({ alone, step }: Props): ReactNode {
  const { params } = useLink();
  const { record } = usePane();
  const [spareSeed] = useState(freshSeed);
  // The bare address leads back to the set that was last worked on.
  const left = usePractising(({ link }) => (String(params) === '' && !alone ? link : undefined));
  const { value, refusal } = readPractice(left ? readLink(left).params : params, spareSeed);
  const { model, task, n, seed, at } = value;
  const link = practiceLink(value);
  const set: ExerciseSet = useMemo(() => readPractice(readLink(link).params, 0).value, [link]);
  const exercises = useMemo(() => exercisesOf(set), [set]);
  const count = exercises.length;
  const setting = useDialog(({ dialog }) => dialog?.name === 'homework');
  // A link without a seed would give each student another set, so the address gets one at once.
  useEffect(() => {
    if (!refusal && !params.has('seed')) record(practiceLink(set, at), 'replace');
  }, [record, refusal, params, set, at]);

  useTitle(`Exercise ${at} of ${count}`, 'Exercises');

  const { done: solved } = useSolved();
  // Saved ticks go by this name, so it must not change.
  const nameOf = (number: number): string =>
    number <= set.count ? [model, task, n, seed, number].join() : `${link} ${number}`;
  const heading = useRef<HTMLHeadingElement>(null);
  const change = (changes: Partial<ExerciseSet>, entry: HistoryEntry = 'push'): void =>
    record(practiceLink({ ...set, ...changes }), entry);
  const save = (text: string): void => saveBegun(practiceLink(set, at), nameOf(at), text);
  const settle = (phase: Phase): void => {
    if (phase !== 'solved') return;
    markSolved(nameOf(at));
    save('');
  };
  const goOn = (): void => {
    if (at < count) record(practiceLink(set, at + 1), 'push');
    else change({ seed: (seed + 1) % Number.MAX_SAFE_INTEGER });
    heading.current!.focus();
  };
  if (alone) return <Question key={`${nameOf(at)} ${step}`} exercise={exercises[at - 1]} revealed={step === 1} />;
  return (
    <main className={styles.practice}>
      {refusal && (
        <Refusal>This link is damaged, so these may not be the exercises it was meant to give. {refusal}</Refusal>
      )}
      <Choices set={set} onChange={change} />
      <ExerciseCard
        exercises={exercises}
        at={at}
        name="your exercise"
        done="solved"
        isDone={(number) => solved.has(nameOf(number))}
        linkTo={(number) => practiceLink(set, number)}
        headingRef={heading}
      >
        <Question
          key={nameOf(at)}
          exercise={exercises[at - 1]}
          begun={usePractising.getState().begun.get(nameOf(at))}
          onChange={save}
          onSettled={settle}
        >
          <Button primary onClick={goOn}>
            {at < count ? 'Next exercise' : 'Next set'} <ArrowRight size={16} aria-hidden />
          </Button>
        </Question>
      </ExerciseCard>
      <Sharing set={set} onChange={change} />
      {setting ? <SetHomework set={set} onChange={change} /> : <Worksheet set={set} exercises={exercises} />}
    </main>
  );
}

export default function Practice(props: Props): ReactNode {
  return useLink().params.has('homework') ? <HomeworkPage /> : <Exercises {...props} />;
}
