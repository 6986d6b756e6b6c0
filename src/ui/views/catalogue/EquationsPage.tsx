import type { ReactNode } from 'react';
import { MODELS, type Model } from '../../../core/models/model.ts';
import type { Place } from '../../../formats/links/catalogueLink.ts';
import { EQUATION_SIZES, equationsLink } from '../../../formats/links/proofLinks.ts';
import { record } from '../../../store/route.ts';
import { RecurrenceGroups } from '../../proofs/RecurrenceGroups.tsx';
import type { Recurrence } from '../../proofs/recurrences.ts';
import { Specification } from '../../proofs/Specification.tsx';
import { EQUATIONS } from '../../proofs/terms.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { Analysis } from './Analysis.tsx';
import { ProofControls } from './ProofControls.tsx';

const TITLES: Record<Model, string> = { strong: 'Strong trees', weak: 'Weak trees' };
const SHOWN: Record<Model, Recurrence[]> = { strong: ['sum', 'product'], weak: ['binomial'] };

export default function EquationsPage({ state, chosen }: { state: Place; chosen: ReactNode }): ReactNode {
  return (
    <>
      <ProofControls {...state} sizes={EQUATION_SIZES} onChange={(next, entry) => record(equationsLink(next), entry)} />
      {chosen}
      <div className="catalogue-body proof">
        <div className="catalogue-lead proof-head">
          <h2>Equations that point at trees</h2>
          <p>Each specification stands over its equation. Point at a term to see its move.</p>
        </div>
        <div className="proof-pair">
          {MODELS.map((model) => (
            <section key={model} className="card proof-card" aria-label={TITLES[model]}>
              <div className="proof-head">
                <h3>{TITLES[model]}</h3>
                <Formula tex={EQUATIONS[model]} />
              </div>
              <Specification model={model} />
            </section>
          ))}
        </div>
        {SHOWN[state.model].map((recurrence) => (
          <div key={recurrence} className="card proof-card">
            <RecurrenceGroups recurrence={recurrence} n={state.n} chosen={state.rank} />
          </div>
        ))}
        <Analysis n={state.n} />
      </div>
    </>
  );
}
