import { clsx } from 'clsx';
import { createContext, useContext, useEffect, useState, type ComponentProps, type ReactNode } from 'react';
import { messageOf } from '../../text/failure.ts';
import { Refusal } from './Refusal.tsx';

interface TextProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  onChange(text: string): void;
  onEnter?(field: HTMLInputElement): void;
}

/** A line of text, for which the browser suggests nothing. */
export function TextField({ className, onChange, onEnter, ...input }: TextProps): ReactNode {
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && onEnter?.(currentTarget)}
      {...input}
      className={clsx('field', className)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** Updates the number of fields that hold refused text, for a form that waits until there is none. */
export const RefusedFieldsContext = createContext<(update: (count: number) => number) => void>(() => {});

interface CommitProps extends Omit<TextProps, 'onChange' | 'onEnter'> {
  value: string;
  /** Throws an error to refuse the text, which then stays in the field beside the message. */
  onCommit(text: string): void;
}

/** A field that takes effect on Enter or on leaving it, so that half a number starts no work. */
export function CommitField({ value, onCommit, ...input }: CommitProps): ReactNode {
  const [draft, setDraft] = useState<{ of: string; text: string; refusal?: string }>();
  const live = draft?.of === value ? draft : undefined;
  // Otherwise an old draft and its refusal would come back whenever their value did.
  if (draft && !live) setDraft(undefined);
  const refused = live?.refusal !== undefined;
  const setRefusedFields = useContext(RefusedFieldsContext);
  useEffect(() => {
    if (!refused) return;
    setRefusedFields((count) => count + 1);
    return () => setRefusedFields((count) => count - 1);
  }, [refused, setRefusedFields]);
  const commit = (): void => {
    if (!live) return;
    try {
      if (live.text !== value) onCommit(live.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...live, refusal: messageOf(error) });
    }
  };
  return (
    <>
      <TextField
        inputMode="numeric"
        {...input}
        value={live?.text ?? value}
        data-shares-undo={!live || undefined}
        aria-invalid={refused}
        onChange={(text) => setDraft({ of: value, text })}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === 'Enter') commit();
          if (key === 'Escape') setDraft(undefined);
        }}
      />
      {live?.refusal && <Refusal style={{ flexBasis: '100%', order: 1 }}>{live.refusal}</Refusal>}
    </>
  );
}
