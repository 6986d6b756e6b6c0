import { Fragment, useMemo, type ReactNode } from 'react';
import { copyOf } from '../../../exercises/homework.ts';
import { inputOf, rightAnswer } from '../../../exercises/kind.ts';
import { timeText } from '../../../formats/homework/gradebook.ts';
import type { Mark, MarkedHandIn } from '../../../formats/homework/pile.ts';
import { Answering } from '../../question/Answering.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import styles from './marking.module.css';

export const VERDICTS: Record<Mark['verdict'], { sign: string; name: string }> = {
  right: { sign: '✓', name: 'Right' },
  wrong: { sign: '✗', name: 'Wrong' },
  unanswered: { sign: '–', name: 'Unanswered' },
  unreadable: { sign: '?', name: 'Unreadable' },
};

export function AnswerDialog({ row, at, onClose }: { row: MarkedHandIn; at: number; onClose(): void }): ReactNode {
  const exercise = useMemo(() => copyOf(row.homework.set, row.student)[at], [row, at]);
  const [mark, answer, right] = [row.marks[at], row.answers[at], rightAnswer(exercise)];
  const input = inputOf(exercise);
  const inWords = (text: string): string =>
    input.type === 'tree' && text === input.none?.word ? input.none.meaning : text;
  const showing = (value: string): ReactNode => (
    <Answering exercise={exercise} value={value} onChange={() => {}} readOnly unaided />
  );
  const facts = Object.entries({
    'Their answer': inWords(answer) || 'Left blank',
    'A right answer': mark.verdict !== 'right' && inWords(right),
    'Likely mistake': mark.verdict === 'wrong' && (
      <>
        <b>{mark.mistake.name}.</b> The hint for this is: “{mark.mistake.hint}”
      </>
    ),
    'Why unreadable': mark.verdict === 'unreadable' && mark.reason,
  }).filter(([, fact]) => fact);
  return (
    <Dialog title={`${row.student}, exercise ${at + 1}: ${VERDICTS[mark.verdict].name}`} width={720} onClose={onClose}>
      <div className={`stack ${styles.markedAnswer}`}>
        <dl>
          {facts.map(([name, fact]) => (
            <Fragment key={name}>
              <dt className="label">{name}</dt>
              <dd>{fact}</dd>
            </Fragment>
          ))}
        </dl>
        {showing(answer)}
        {mark.verdict !== 'right' && <Fold title="Show the exercise with the right answer">{showing(right)}</Fold>}
        <p className="hint">
          From {row.file}, saved {timeText(row.time)} by the student’s clock.
        </p>
      </div>
    </Dialog>
  );
}
