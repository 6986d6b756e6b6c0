import { ArrowRight, Check } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { exercisesOf, type ExerciseSet } from '../../../core/exercises/set.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { practiceLink, readPractice } from '../../../formats/links/practiceLink.ts';
import { markSolved, useSolved } from '../../../store/progress.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { useLink, usePane, usePart, useSteps } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Part } from '../../parts/Part.tsx';
import { Question } from '../../question/Question.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Choices } from './Choices.tsx';
import { Sharing } from './Sharing.tsx';
import { ruleOf } from './words.ts';
import { Worksheet } from './Worksheet.tsx';
import './practice.css';

export default function Practice(): ReactNode {
  const { params } = useLink();
  const { record } = usePane();
  const part = usePart('practice');
  const step = useSteps(1);
  const [spareSeed] = useState(freshSeed);
  const { value, refusal } = readPractice(params, spareSeed);
  const { model, task, n, count, seed, at } = value;
  const set = useMemo(() => ({ model, task, n, count, seed }), [model, task, n, count, seed]);
  const exercises = useMemo(() => exercisesOf(set), [set]);
  // A link without a seed would give each student another set, so the address gets one at once.
  useEffect(() => {
    if (!refusal && !params.has('seed')) record(practiceLink(set, at), 'replace');
  }, [record, refusal, params, set, at]);

  useTitle(`Exercise ${at} of ${count}`, 'Practice');

  const { done: solved } = useSolved();
  // Saved ticks go by this name, so it must not change.
  const nameOf = (number: number): string => [model, task, n, seed, number].join();
  const done = exercises.filter((_, i) => solved.has(nameOf(i + 1))).length;
  const heading = useRef<HTMLHeadingElement>(null);
  const change = (changes: Partial<ExerciseSet>, entry: HistoryEntry = 'push'): void =>
    record(practiceLink({ ...set, ...changes }), entry);
  const goOn = (): void => {
    if (at < count) record(practiceLink(set, at + 1), 'push');
    else change({ seed: (seed + 1) % Number.MAX_SAFE_INTEGER });
    heading.current!.focus();
  };
  if (part)
    return (
      <Part name={part}>
        <Question key={step} exercise={exercises[at - 1]} revealed={step === 1} />
      </Part>
    );
  return (
    <main className="practice">
      {refusal && (
        <Refusal>This link is damaged, so these may not be the exercises it was meant to give. {refusal}</Refusal>
      )}
      <Choices set={set} onChange={change} />
      <section className="card practice-exercise" aria-label="The exercise">
        <div className="practice-bar">
          <h2 ref={heading} className="label" tabIndex={-1}>
            Exercise {at} of {count}
            {done > 0 && ` · ${done === count ? 'all' : done} solved`}
          </h2>
          <nav aria-label="Exercises">
            {exercises.map((_, i) => (
              <a
                key={i}
                className="button small"
                href={practiceLink(set, i + 1)}
                aria-label={`Exercise ${i + 1}${solved.has(nameOf(i + 1)) ? ', solved' : ''}`}
                aria-current={i + 1 === at ? 'step' : undefined}
              >
                {solved.has(nameOf(i + 1)) ? <Check size={16} /> : i + 1}
              </a>
            ))}
          </nav>
        </div>
        <Question key={nameOf(at)} exercise={exercises[at - 1]} onSolved={() => markSolved(nameOf(at))}>
          <button type="button" className="button primary" onClick={goOn}>
            {at < count ? 'Next exercise' : 'Next set'} <ArrowRight size={16} aria-hidden />
          </button>
        </Question>
      </section>
      <section className="card practice-rule" aria-label="The rule">
        <Fold title="Remind me of the rule">
          {ruleOf(exercises[at - 1]).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </Fold>
      </section>
      <Sharing set={set} onChange={change} />
      <Worksheet set={set} exercises={exercises} />
    </main>
  );
}
