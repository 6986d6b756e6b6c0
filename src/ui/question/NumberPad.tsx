import { ArrowLeft, ArrowRight, Delete } from 'lucide-react';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { PadInput } from '../../exercises/input.ts';
import { Button } from '../widgets/Button.tsx';
import styles from './numberPad.module.css';
import questionStyles from './question.module.css';

interface Props extends PadInput {
  text: string;
  /** Keeps the text as it is, and puts the keys away. */
  readOnly: boolean;
  onChange(text: string): void;
  onEnter(): void;
}

/**
 * A field with a key for each number, as a phone's own keypad has no space or bar. The keys work at the caret, since a
 * permutation is found by inserting each value among the earlier ones.
 */
export function NumberPad({ label, largest, bars, text, readOnly, onChange, onEnter }: Props): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const itemsOf = (part: string): string[] => part.match(largest < 10 ? /[^\s,]/g : /\d+|[^\s,]/g) ?? [];

  const press = (event: MouseEvent, edit: (before: string[], after: string[]) => unknown): void => {
    const input = ref.current!;
    const items = itemsOf(text);
    const at = itemsOf(text.slice(0, input.selectionEnd!)).length;
    const [before, after] = [items.slice(0, at), items.slice(at)];
    edit(before, after);
    flushSync(() => onChange([...before, ...after].join(' ')));
    // The caret shows only in a focused field, but someone on the keyboard must keep their place among the keys.
    if (event.detail > 0) input.focus({ preventScroll: true });
    const caret = before.join(' ').length;
    input.setSelectionRange(caret, caret);
  };
  const key = (name: string, face: ReactNode, edit: Parameters<typeof press>[1], more: object = {}): ReactNode => (
    <Button key={name} aria-label={name} {...more} onClick={(event) => press(event, edit)}>
      {face}
    </Button>
  );
  const used = itemsOf(text);
  return (
    <div className={styles.numberPad}>
      <input
        ref={ref}
        className={`field ${questionStyles.input}`}
        aria-label={label}
        placeholder={bars ? 'Blocks, with | between them' : 'The values, from the left'}
        inputMode="none"
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        readOnly={readOnly}
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && onEnter()}
      />
      {!readOnly && (
        <div role="group" aria-label="Keys" onMouseDown={(event) => event.preventDefault()}>
          <div>
            {Array.from({ length: largest }, (_, i) => String(i + 1)).map((number) =>
              key(number, number, (before) => before.push(number), { 'data-used': used.includes(number) }),
            )}
          </div>
          <div>
            {bars && key('Next block', <>| Next block</>, (before) => before.push('|'))}
            {key('Cursor left', <ArrowLeft size={18} />, (before, after) => after.unshift(...before.splice(-1)))}
            {key('Cursor right', <ArrowRight size={18} />, (before, after) => before.push(...after.splice(0, 1)))}
            {key('Delete', <Delete size={18} />, (before) => before.pop())}
          </div>
        </div>
      )}
    </div>
  );
}
