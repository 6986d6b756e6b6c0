import { useState, type ReactNode } from 'react';
import type { Model } from '../../../core/models/model.ts';
import { FormulaField } from '../../../figures/laws/FormulaField.tsx';
import { isStatistic, statisticsOf } from '../../../statistics/all.ts';
import { nameOf, readQuantity } from '../../../statistics/shared/quantity.ts';
import { Select } from '../../widgets/Select.tsx';
import styles from './Laws.module.css';

const FORMULA = 'A formula…';

interface Props {
  model: Model;
  label: string;
  /** What the menu says while nothing in it is chosen. */
  prompt: string;
  value?: string;
  /** Throws an InputError to refuse a formula. */
  onChange(quantity: string): void;
}

/** Chooses any statistic of the model, or takes a formula of them. */
export function QuantityPicker({ model, label, prompt, value, onChange }: Props): ReactNode {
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
