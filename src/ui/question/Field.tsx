import { clsx } from 'clsx';
import { range } from 'd3-array';
import { ArrowLeft, ArrowRight, Delete } from 'lucide-react';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { FieldInput, PadInput } from '../../exercises/input.ts';
import { Button } from '../widgets/Button.tsx';
import { TextField } from '../widgets/TextField.tsx';
import styles from './question.module.css';

export interface AnswerProps {
  /** The answer as a line of text, which is empty until there is one. */
  value: string;
  onChange(value: string): void;
  readOnly?: boolean;
  onEnter?(): void;
}

/** A phone's keypad for numbers has no slash, space or bar. So a fraction gets the whole keyboard, and a pad its own keys. */
const INPUT_MODES = { number: 'numeric', fraction: 'text', pad: 'none' } as const;

/** Changes the numbers and bars on either side of the caret. */
type Edit = (before: string[], after: string[]) => unknown;

/** A typed answer. A pad's keys work at the caret, as a permutation is found by inserting each value among the earlier ones. */
export function Field({
  input,
  value,
  onChange,
  readOnly,
  onEnter,
}: AnswerProps & { input: FieldInput | PadInput }): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const pad = input.type === 'pad' ? input : undefined;
  const itemsOf = (part: string): string[] => part.match(pad!.largest < 10 ? /[^\s,]/g : /\d+|[^\s,]/g) ?? [];
  const press = (event: MouseEvent, edit: Edit): void => {
    const field = ref.current!;
    const items = itemsOf(value);
    const at = itemsOf(value.slice(0, field.selectionEnd!)).length;
    const [before, after] = [items.slice(0, at), items.slice(at)];
    edit(before, after);
    flushSync(() => onChange([...before, ...after].join(' ')));
    // The caret shows only in a focused field, but someone on the keyboard must keep their place among the keys.
    if (event.detail > 0) field.focus({ preventScroll: true });
    const caret = before.join(' ').length;
    field.setSelectionRange(caret, caret);
  };
  const key = (name: string, face: ReactNode, edit: Edit): ReactNode => (
    <Button
      key={name}
      aria-label={name}
      data-used={itemsOf(value).includes(name)}
      onClick={(event) => press(event, edit)}
    >
      {face}
    </Button>
  );
  return (
    <div className={styles.numberPad}>
      <TextField
        ref={ref}
        className={clsx(styles.input, !pad && styles.short)}
        aria-label={input.label}
        placeholder={input.placeholder}
        inputMode={INPUT_MODES[input.type]}
        maxLength={pad ? 200 : 30}
        readOnly={readOnly}
        value={value}
        onChange={onChange}
        onEnter={onEnter}
      />
      {pad && !readOnly && (
        <div role="group" aria-label="Keys" onMouseDown={(event) => event.preventDefault()}>
          <div>{range(1, pad.largest + 1).map((n) => key(`${n}`, n, (before) => before.push(`${n}`)))}</div>
          <div>
            {pad.bars && key('Next block', '| Next block', (before) => before.push('|'))}
            {key('Cursor left', <ArrowLeft size={18} />, (before, after) => after.unshift(...before.splice(-1)))}
            {key('Cursor right', <ArrowRight size={18} />, (before, after) => before.push(...after.splice(0, 1)))}
            {key('Delete', <Delete size={18} />, (before) => before.pop())}
          </div>
        </div>
      )}
    </div>
  );
}
