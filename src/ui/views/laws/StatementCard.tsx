import type { ReactNode } from 'react';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { PARAMETER_NAMES } from '../../../text/parameterNames.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { Subscripted } from '../../widgets/Subscripted.tsx';
import { STATEMENTS } from './statements.ts';

/** `children` is the switch that plots the printed formula. It shows only where there is a correction. */
export function StatementCard({ model, parameter, children }: LawChoice & { children: ReactNode }): ReactNode {
  const { lines, notes, correction } = STATEMENTS[model][parameter];
  return (
    <section className="card laws-card" aria-labelledby="laws-statement">
      <h2 id="laws-statement">The law</h2>
      <p className="hint">
        X is the number of {PARAMETER_NAMES[parameter].toLowerCase()} in a uniform {model} tree with n leaves.
      </p>
      <dl className="laws-lines">
        {lines.map(({ label, tex, from }) => (
          <div key={label}>
            <dt className="label">{from ? `${label}, n\u00a0≥\u00a0${from}` : label}</dt>
            <dd>
              <Formula tex={tex} />
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        <Subscripted text={notes} />
      </p>
      {correction && (
        <div className="laws-correction stack" role="note">
          <p>
            <strong>A small correction.</strong> The paper prints
          </p>
          <Formula tex={correction.printed} />
          <p>{correction.note}</p>
          {children}
        </div>
      )}
    </section>
  );
}
