// The fields in which a user puts a question to the trees.
import { range } from 'd3-array';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import type { Model } from '../../core/models/model.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { isStatistic, statisticsOf } from '../../statistics/all.ts';
import { nameOf, readQuantity } from '../../statistics/shared/quantity.ts';
import { FIRST_SIZE } from '../../statistics/shared/survey.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { Select } from '../../ui/widgets/Select.tsx';
import { CommitField } from '../../ui/widgets/TextField.tsx';
import type { PictureProps } from '../figure.ts';
import styles from './discover.module.css';

/** A field for a formula. Leaving it commits the text, so its button has only to take the focus away. */
export function FormulaField({ verb, ...field }: ComponentProps<typeof CommitField> & { verb?: string }): ReactNode {
  return (
    <div className={`row wrap ${styles.formula}`}>
      <CommitField className="filling" inputMode="text" autoCapitalize="off" autoCorrect="off" {...field} />
      {verb && <Button onClick={({ currentTarget }) => currentTarget.focus()}>{verb}</Button>}
    </div>
  );
}

const FORMULA = 'A formula…';

interface PickerProps {
  model: Model;
  label: string;
  /** What the menu says while nothing in it is chosen. */
  prompt: string;
  value?: string;
  /** Throws an InputError to refuse a formula. */
  onChange(quantity: string): void;
}

/** Chooses any statistic of the model, or takes a formula of them. */
export function QuantityPicker({ model, label, prompt, value, onChange }: PickerProps): ReactNode {
  // The user has asked for the field, and has yet to replace this value.
  const [replacing, setReplacing] = useState<{ value?: string }>();
  if (replacing && replacing.value !== value) setReplacing(undefined);
  const formula = value === undefined || isStatistic(value) ? undefined : value;
  const typing = replacing || formula !== undefined;
  const choose = (choice: string): void => {
    setReplacing(choice === FORMULA ? { value } : undefined);
    if (isStatistic(choice) && choice !== value) onChange(choice);
  };
  return (
    <>
      <Select
        aria-label={label}
        value={typing ? FORMULA : (value ?? prompt)}
        values={[...(value === undefined ? [prompt] : []), ...statisticsOf(model), FORMULA]}
        nameOf={nameOf}
        onChange={choose}
      />
      {typing && (
        <div className={styles.typing}>
          <FormulaField
            aria-label={`${label}, as a formula`}
            placeholder="height − cherries"
            verb="Use"
            value={formula ?? ''}
            onCommit={(text) => onChange(text.trim())}
          />
          <p className="hint">
            {formula && `It was read as ${readQuantity(model, formula).reading}. `}Use n and these names:{' '}
            {statisticsOf(model).join(', ')}.
          </p>
        </div>
      )}
    </>
  );
}

/** Chooses the second quantity of a comparison. */
export function AgainstPicker({ state: { model, against }, change }: PictureProps<Inquiry>): ReactNode {
  const choose = (next: string): void => change({ against: next, ask: undefined, cell: undefined });
  return <QuantityPicker model={model} label="Compare with" prompt="Compare…" value={against} onChange={choose} />;
}

const USUAL_SIZE = 6;

/** The link's size, if its trees can all be gone through, and otherwise one whose numbers are easy to read. */
export function tableSizeOf({ model, n }: Inquiry): number {
  return n >= FIRST_SIZE && n <= MAX_ENUMERATED[model] ? n : USUAL_SIZE;
}

export function TableSize({ state, change }: PictureProps<Inquiry>): ReactNode {
  return (
    <Select
      aria-label="Size of the trees"
      value={tableSizeOf(state)}
      values={range(FIRST_SIZE, MAX_ENUMERATED[state.model] + 1)}
      nameOf={(n) => `${n} leaves`}
      onChange={(n) => change({ n, trees: 0, compare: 0 })}
    />
  );
}
