import { Check, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { attempt } from '../../../core/inputError.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { Button } from '../../widgets/Button.tsx';
import type { ChoiceAsk, NumberAsk } from '../../../lessons/lesson.ts';
import { ProseLine } from './Prose.tsx';
import { Sketch } from './Sketch.tsx';

interface Props<Ask> {
  ask: Ask;
  solved: boolean;
  onRight(): void;
  onWrong(hint: ReactNode): void;
}

export function Choose({ ask, solved, onRight, onWrong }: Props<ChoiceAsk>): ReactNode {
  const [tried, setTried] = useState<number[]>([]);
  const drawn = ask.options.some(({ label }) => typeof label !== 'string');
  return (
    <div className="options" data-drawn={drawn || undefined} role="group" aria-label="Answers">
      {ask.options.map((option, i) => {
        const right = 'right' in option;
        const verdict = solved && right ? 'right' : solved || tried.includes(i) ? 'wrong' : undefined;
        const choose = (): void => {
          if (solved) return;
          if (right) return onRight();
          setTried([...tried, i]);
          onWrong(<ProseLine text={option.hint} />);
        };
        return (
          <button
            key={i}
            type="button"
            className="option"
            data-verdict={verdict}
            aria-disabled={solved}
            onClick={choose}
          >
            {typeof option.label === 'string' ? (
              <span>
                <ProseLine text={option.label} />
              </span>
            ) : (
              <Sketch tree={option.label} />
            )}
            {verdict === 'right' && <Check size={18} role="img" aria-label="right" />}
            {verdict === 'wrong' && <X size={18} role="img" aria-label="wrong" />}
          </button>
        );
      })}
    </div>
  );
}

export function GiveNumber({ ask, solved, onRight, onWrong }: Props<NumberAsk>): ReactNode {
  const [text, setText] = useState('');
  const check = (): void => {
    const { value, refusal } = attempt(() => readWhole(text, 'Your answer'));
    // A refusal quotes what was typed, so it is not read as Markdown.
    if (refusal !== undefined) return onWrong(refusal);
    if (value === BigInt(ask.answer)) return onRight();
    const hint =
      ask.hints[Number(value)] ?? `It is ${value < ask.answer ? 'more' : 'less'} than that. ${ask.otherwise}`;
    onWrong(<ProseLine text={hint} />);
  };
  if (solved) {
    return (
      <p className="option" data-verdict="right">
        {grouped(ask.answer)} <Check size={18} role="img" aria-label="right" />
      </p>
    );
  }
  return (
    <form
      className="row give-number"
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <input
        className="field"
        aria-label="Your answer"
        placeholder="A number"
        inputMode="numeric"
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button type="submit" primary>
        Check
      </Button>
    </form>
  );
}
