import type { ReactNode } from 'react';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { statementOf } from '../../../statistics/laws/all.ts';
import { shownFrom } from '../../parts/steps.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { Subscripted } from '../../widgets/Subscripted.tsx';

/** `children` is the switch that plots the printed formula. It shows only where there is a correction. */
export function StatementCard({
  model,
  parameter,
  step,
  children,
}: LawChoice & { step?: number; children: ReactNode }): ReactNode {
  const { meaning, lines, notes, correction } = statementOf(model, parameter);
  return (
    <section className="card laws-card laws-statement" aria-label="The law">
      <h2 className="page-only">The law</h2>
      <p className="hint">
        {lines.length > 0
          ? `X is the number of ${STATISTICS[parameter].title.toLowerCase()} in a uniform ${model} tree with n leaves.`
          : meaning}
      </p>
      <dl className="laws-lines">
        {lines.map(({ label, tex, from }, i) => (
          <div key={label} style={shownFrom(i, step)}>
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
        <div className="laws-correction stack" role="note" style={shownFrom(lines.length, step)}>
          <p>
            <strong>A small correction.</strong> The paper prints
          </p>
          <Formula tex={correction.printed} />
          <p className="page-only">{correction.note}</p>
          {children}
        </div>
      )}
    </section>
  );
}
