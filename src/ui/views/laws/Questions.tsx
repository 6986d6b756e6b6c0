import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PictureProps } from '../../../figures/figure.ts';
import { isAsking, type Inquiry } from '../../../formats/links/lawsLink.ts';
import { isStatistic } from '../../../statistics/all.ts';
import { Button } from '../../widgets/Button.tsx';
import { QuantityPicker } from './QuantityPicker.tsx';
import styles from './Laws.module.css';

const NO_QUESTION = { ask: undefined, against: undefined, guess: undefined, column: undefined, cell: undefined };

/** The questions that can be put to the trees about the chosen quantity. */
export function Questions({ state, change }: PictureProps<Inquiry>): ReactNode {
  const { model, parameter, ask, against } = state;
  const asked = ask ?? (isAsking(state) || !isStatistic(parameter) ? 'guess' : undefined);
  const button = (next: Inquiry['ask'], text: string): ReactNode => (
    <Button
      aria-pressed={asked === next && !against}
      onClick={() => change({ ask: next, against: undefined, cell: undefined })}
    >
      {text}
    </Button>
  );
  return (
    <div className={`row wrap ${styles.questions}`} role="group" aria-label="Ask the trees">
      {button('matches', 'Find matches')}
      {button('guess', 'Guess a formula')}
      <QuantityPicker
        model={model}
        label="Compare with"
        prompt="Compare…"
        value={against}
        onChange={(next) => change({ against: next, ask: undefined, cell: undefined })}
      />
      {isAsking(state) && isStatistic(parameter) && (
        <Button bare icon={ArrowLeft} onClick={() => change(NO_QUESTION)}>
          Distribution
        </Button>
      )}
    </div>
  );
}
