import type { CSSProperties, ReactNode } from 'react';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { useShortcuts } from '../../commands/commands.ts';

export interface ChoiceHandlers {
  /** One of the choices on offer was taken: a strong step's draw, or a leaf for a weak step to split. */
  onChoose?(choice: number): void;
  /** The pointer or the focus came to a choice, or left it. */
  onPreview?(choice: number | undefined): void;
  choiceLabel?(choice: number): string;
}

/** A button over each choice on offer, which reaches to the leaf that stands for the same choice. */
export function Choices({
  choices,
  scale,
  onChoose,
  onPreview,
  choiceLabel,
}: ChoiceHandlers & { choices: ChoiceTarget[]; scale: number }): ReactNode {
  // A digit alone is a whole answer only while there are fewer than ten choices.
  const keys =
    choices.length < 10
      ? choices.map(({ choice }) => ({
          label: choiceLabel!(choice),
          keys: choices.length === 1 ? ['1', '2'] : [String(choice)],
          run: () => onChoose!(choice),
        }))
      : [];
  useShortcuts(keys);
  return (
    <div role="group" aria-label="The choices" onClick={(event) => event.stopPropagation()}>
      {choices.map(({ choice, x, y, size, leaf }) => (
        <button
          key={choice}
          type="button"
          className="choice"
          data-choice={choice}
          aria-label={choiceLabel!(choice)}
          style={{ left: x * scale, top: y * scale, '--size': `${Math.max(size, 4) * scale}px` } as CSSProperties}
          onClick={() => onChoose!(choice)}
          onPointerDown={(event) => event.stopPropagation()}
          onPointerEnter={({ pointerType }) => pointerType !== 'touch' && onPreview?.(choice)}
          onPointerLeave={() => onPreview?.(undefined)}
          onFocus={() => onPreview?.(choice)}
          onBlur={() => onPreview?.(undefined)}
        >
          {leaf && <span style={{ translate: `${(leaf.x - x) * scale}px ${(leaf.y - y) * scale}px` }} />}
        </button>
      ))}
    </div>
  );
}
