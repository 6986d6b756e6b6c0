import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { picksOf } from '../../../store/stage/hand.ts';
import { runOf, stepOf } from '../../../store/stage/shown.ts';
import { choiceText } from '../../../text/handText.ts';
import { useShortcuts } from '../../commands/commands.ts';
import { choose } from '../../../store/stage/hand.ts';
import { useStage, useStageState } from '../useStage.ts';

interface Props {
  choices: ChoiceTarget[];
  scale: number;
  labelOf?(choice: number): string;
}

/** A button over each choice on offer, which reaches to the leaf that stands for the same choice. `Figure` hears the clicks. */
export function Choices({ choices, scale, labelOf }: Props): ReactNode {
  const stage = useStage();
  const picks = useStageState(picksOf);
  const count = useStageState((state) => runOf(state).leavesAt(stepOf(state)));
  const preview = (place?: number): unknown => picks || stage.setState({ preview: place });
  useDigits(choices.map(({ choice }) => choice));
  return (
    <div role="group" aria-label="The choices">
      {choices.map(({ choice, x, y, size, leaf }) => (
        <button
          key={choice}
          type="button"
          className="choice"
          data-choice={choice}
          aria-label={labelOf?.(choice) ?? choiceText(count, choice, picks?.[choice - 1])}
          style={{ left: x * scale, top: y * scale, '--size': `${Math.max(size, 4) * scale}px` } as CSSProperties}
          onPointerEnter={({ pointerType }) => pointerType !== 'touch' && preview(choice)}
          onPointerLeave={() => preview()}
          onFocus={({ target }) => target.matches(':focus-visible') && preview(choice)}
          onBlur={() => preview()}
        >
          {leaf && <span style={{ translate: `${(leaf.x - x) * scale}px ${(leaf.y - y) * scale}px` }} />}
        </button>
      ))}
    </div>
  );
}

/** How long a digit waits for a second one, where a longer number is on offer too. */
const DIGIT_WAIT_MS = 900;

/** Typing a choice's number takes it. */
function useDigits(choices: number[]): void {
  const stage = useStage();
  const typed = useRef({ text: '', timer: 0 });
  useEffect(() => () => clearTimeout(typed.current.timer), []);
  const type = (digit: string): void => {
    clearTimeout(typed.current.timer);
    const text = typed.current.text + digit;
    // The first leaf has one way to go on, which is place 2.
    const choice = choices.length === 1 && Number(text) <= 2 ? choices[0] : Number(text);
    const take = (): void => {
      typed.current.text = '';
      if (choices.includes(choice)) choose(stage, choice);
      else
        stage.setState({
          preview: undefined,
          refusal: `There is no choice ${text}. They run from ${choices[0]} to ${choices.at(-1)}.`,
        });
    };
    if (!choices.some((other) => String(other).startsWith(text) && other > choice)) return take();
    typed.current = { text, timer: window.setTimeout(take, DIGIT_WAIT_MS) };
    if (!picksOf(stage.getState())) stage.setState({ preview: choice });
  };
  useShortcuts([{ label: 'Take a choice by its number', keys: [...'1234567890'], run: (key) => type(key!) }]);
}
