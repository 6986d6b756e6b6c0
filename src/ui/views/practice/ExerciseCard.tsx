import { Check } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import type { Exercise } from '../../../exercises/kind.ts';
import { useDetour } from '../../../store/reader.ts';
import { LinkButton } from '../../widgets/Button.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import styles from './practice.module.css';

interface Props {
  exercises: Exercise[];
  /** The one on screen, from 1. */
  at: number;
  /** What a link back to here calls it. */
  name: string;
  /** The word for an exercise that is done. */
  done: 'solved' | 'answered';
  isDone(number: number): boolean;
  linkTo(number: number): string;
  headingRef: Ref<HTMLHeadingElement>;
  children: ReactNode;
}

/** One exercise of a set, with the way to the others and a reminder of its rule. */
export function ExerciseCard({ exercises, at, name, done, isDone, linkTo, headingRef, children }: Props): ReactNode {
  const exercise = exercises[at - 1];
  const numbers = exercises.map((_, i) => i + 1);
  const count = numbers.filter(isDone).length;
  return (
    <>
      <section className={`card ${styles.exercise}`} aria-label="The exercise">
        <div className={`row wrap apart ${styles.bar}`}>
          <h2 ref={headingRef} className="label" tabIndex={-1}>
            Exercise {at} of {numbers.length}
            {done === 'solved' && count > 0 && ` · ${count === numbers.length ? 'all' : count} solved`}
          </h2>
          <nav className="row wrap" aria-label="Exercises">
            {numbers.map((number) => (
              <LinkButton
                key={number}
                small
                primary={number === at}
                href={linkTo(number)}
                aria-label={`Exercise ${number}${isDone(number) ? `, ${done}` : ''}`}
                aria-current={number === at ? 'step' : undefined}
                data-done={isDone(number) ? done : undefined}
              >
                {done === 'solved' && isDone(number) ? <Check size={16} /> : number}
              </LinkButton>
            ))}
          </nav>
        </div>
        {children}
      </section>
      <section className={`card ${styles.rule}`} aria-label="The rule">
        <Fold title="Remind me of the rule">
          {exercise.kind.rule(exercise).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
          <p>
            <a
              href={exercise.kind.lesson(exercise)}
              onClick={() => useDetour.setState({ from: { link: linkTo(at), name } })}
            >
              See the lesson behind this rule
            </a>
          </p>
        </Fold>
      </section>
    </>
  );
}
