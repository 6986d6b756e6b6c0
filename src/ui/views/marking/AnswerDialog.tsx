import { useMemo, type ReactNode } from 'react';
import { copyOf } from '../../../exercises/homework.ts';
import { inputOf, rightAnswer } from '../../../exercises/kind.ts';
import { timeText } from '../../../formats/homework/gradebook.ts';
import type { Mark, MarkedHandIn } from '../../../formats/homework/mark.ts';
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
  return (
    <Dialog title={`${row.student}, exercise ${at + 1}: ${VERDICTS[mark.verdict].name}`} width={720} onClose={onClose}>
      <div className={`stack ${styles.markedAnswer}`}>
        <dl>
          <dt className="label">Their answer</dt>
          <dd>{inWords(answer) || 'Left blank'}</dd>
          {mark.verdict !== 'right' && (
            <>
              <dt className="label">A right answer</dt>
              <dd>{inWords(right)}</dd>
            </>
          )}
          {mark.verdict === 'wrong' && (
            <>
              <dt className="label">Likely mistake</dt>
              <dd>
                <b>{mark.mistake.name}.</b> The hint for this is: “{mark.mistake.hint}”
              </dd>
            </>
          )}
          {mark.verdict === 'unreadable' && (
            <>
              <dt className="label">Why unreadable</dt>
              <dd>{mark.reason}</dd>
            </>
          )}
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
