import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../../ui/widgets/Button.tsx';
import { CommitField } from '../../ui/widgets/CommitField.tsx';
import styles from './discover.module.css';

/** A field for a formula. Leaving it commits the text, so its button has only to take the focus away. */
export function FormulaField({ verb, ...field }: ComponentProps<typeof CommitField> & { verb?: string }): ReactNode {
  return (
    <div className={`row wrap ${styles.formula}`}>
      <CommitField
        className="filling"
        inputMode="text"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        {...field}
      />
      {verb && <Button onClick={({ currentTarget }) => currentTarget.focus()}>{verb}</Button>}
    </div>
  );
}
