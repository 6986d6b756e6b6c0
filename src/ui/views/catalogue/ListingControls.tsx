import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { GROUPINGS, MAX_GROUPED, type Grouping } from '../../../core/catalogue/groups.ts';
import { catalogueLink, checkCatalogued, MAX_CATALOGUED, type Listing } from '../../../formats/links/catalogueLink.ts';
import { readWhole } from '../../../formats/read/wholeNumber.ts';
import { record } from '../../../store/route.ts';
import { PARAMETER_NAMES } from '../../../text/parameterNames.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';

export function ListingControls({ listing: { model, n, group } }: { listing: Listing }): ReactNode {
  // A value or a place means nothing in another list, so each of these choices starts at the top.
  const choose = (change: Partial<Listing>): void => {
    const next = { model, n, group, ...change };
    checkCatalogued(next.n);
    record(catalogueLink(next.n > MAX_GROUPED ? { ...next, group: undefined } : next), 'push');
  };
  return (
    <div className="catalogue-controls">
      <ModelSwitch model={model} onChange={(model) => choose({ model })} />
      <div className="row wrap catalogue-size">
        <span className="label" aria-hidden>
          Leaves
        </span>
        <CommandButton
          icon={Minus}
          command={{ label: 'Fewer leaves', disabled: n === 1, run: () => choose({ n: n - 1 }) }}
        />
        <CommitField
          aria-label="Leaves"
          value={String(n)}
          onCommit={(text) => choose({ n: Number(readWhole(text, 'The number of leaves')) })}
        />
        <CommandButton
          icon={Plus}
          command={{ label: 'More leaves', disabled: n === MAX_CATALOGUED, run: () => choose({ n: n + 1 }) }}
        />
      </div>
      {n > MAX_GROUPED ? (
        <p className="hint">Trees can be grouped up to {MAX_GROUPED} leaves.</p>
      ) : (
        <label className="row">
          <span className="label">Group by</span>
          <select
            className="field"
            value={group ?? ''}
            onChange={({ target }) => choose({ group: (target.value || undefined) as Grouping | undefined })}
          >
            <option value="">Nothing (rank order)</option>
            {GROUPINGS.map((name) => (
              <option key={name} value={name}>
                {name === 'shape' ? 'Shape' : PARAMETER_NAMES[name]}
              </option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}
