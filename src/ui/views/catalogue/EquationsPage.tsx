import type { ReactNode } from 'react';
import { MODELS, type Model } from '../../../core/models/model.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import type { PARTS } from '../../../formats/links/parts.ts';
import {
  EQUATION_SIZES,
  equationsLink,
  MARKED,
  type EquationsState,
  type MarkedParameter,
} from '../../../formats/links/proofLinks.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { usePane, usePart, useSteps } from '../../hooks/usePane.ts';
import { Part } from '../../parts/Part.tsx';
import { Chronology, DRAWINGS } from '../../proofs/Chronology.tsx';
import { GREENE, SCHRODER } from '../../proofs/classicalTerms.ts';
import { markedEquation } from '../../proofs/markedTerms.ts';
import { RecurrenceGroups, stepsOfRecurrence } from '../../proofs/RecurrenceGroups.tsx';
import type { Recurrence } from '../../proofs/recurrences.ts';
import { Specification } from '../../proofs/Specification.tsx';
import { EQUATIONS, movesOf, SPECIFICATIONS, type Equation } from '../../proofs/terms.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { Borel, Cost, Divergence, Stirling } from './Analysis.tsx';
import { ProofControls } from './ProofControls.tsx';

const TITLES: Record<Model, string> = { strong: 'Strong trees', weak: 'Weak trees' };
const MARKS = MARKED.map((parameter) => [parameter, STATISTICS[parameter].title] as const);

interface Card {
  title?: string;
  /** What stands beside the title. */
  aside?: ReactNode;
  steps: number;
  grow?: [number, number];
  body(step?: number): ReactNode;
}

type Name = (typeof PARTS)['catalogue/equations'][number];

function cardsOf(
  { model, n, rank, parameter = MARKED[0] }: EquationsState,
  mark?: (parameter: MarkedParameter) => void,
): Record<Name, Card> {
  const pointing = (title: string, equation: Equation, aside?: ReactNode): Card => ({
    title,
    aside,
    steps: movesOf(equation).length - 1,
    body: (step) => <Specification equation={equation} step={step} />,
  });
  const counting = (recurrence: Recurrence): Card => ({
    steps: stepsOfRecurrence(recurrence, n),
    grow: [0.3, 2.4],
    body: (step) => <RecurrenceGroups recurrence={recurrence} n={n} chosen={rank} step={step} />,
  });
  const deriving = (title: string, body: Card['body']): Card => ({ title, steps: 2, grow: [0.9, 1.5], body });
  return {
    schroder: pointing('Counting shapes', SCHRODER, <Formula tex="S = z + S^2/(1-S)" />),
    chronology: {
      title: 'One tree, without and with its chronology',
      steps: DRAWINGS.length - 1,
      body: (step) => <Chronology step={step} />,
    },
    greene: pointing('From increasing labels to the evolution process', GREENE),
    specification: pointing(TITLES[model], SPECIFICATIONS[model], <Formula tex={EQUATIONS[model]} />),
    marked: pointing(
      `Strong trees, where u marks ${mark ? 'what is counted' : `the ${STATISTICS[parameter].title.toLowerCase()}`}`,
      markedEquation(parameter),
      mark && <Segmented label="What u marks" value={parameter} choices={MARKS} onChange={mark} />,
    ),
    recurrence: counting(model === 'strong' ? 'sum' : 'binomial'),
    product: counting('product'),
    divergence: { title: 'Why both series diverge', steps: 2, body: (step) => <Divergence step={step} /> },
    borel: deriving('The Borel transform makes them converge', (step) => <Borel step={step} />),
    stirling: {
      ...deriving('From the transform to the cycle numbers', (step) => <Stirling n={n} step={step} />),
      steps: 3,
    },
    cost: deriving('What a uniform sample costs', (step) => <Cost n={n} step={step} />),
  };
}

function CardView({ card: { title, aside, body }, step }: { card: Card; step?: number }): ReactNode {
  return (
    <section className="card proof-card" aria-label={title}>
      {title && (
        <div className="proof-head">
          <h2>{title}</h2>
          {aside}
        </div>
      )}
      {body(step)}
    </section>
  );
}

function Alone({ name, card }: { name: Name; card: Card }): ReactNode {
  const step = useSteps(card.steps);
  return (
    <Part name={name} grow={card.grow}>
      <CardView card={card} step={step} />
    </Part>
  );
}

export default function EquationsPage({ state, chosen }: { state: EquationsState; chosen: ReactNode }): ReactNode {
  const { record } = usePane();
  const part = usePart('catalogue/equations');
  if (part) return <Alone name={part} card={cardsOf(state)[part]} />;
  const change = (changes: Partial<EquationsState>, entry: HistoryEntry): void =>
    record(equationsLink({ ...state, ...changes }), entry);
  const cards = cardsOf(state, (parameter) => change({ parameter }, 'replace'));
  const show = (...names: Name[]): ReactNode => names.map((name) => <CardView key={name} card={cards[name]} />);
  return (
    <>
      <ProofControls {...state} sizes={EQUATION_SIZES} onChange={change} />
      {chosen}
      <div className="catalogue-body proof">
        <div className="catalogue-lead proof-head">
          <h2>Equations that point at trees</h2>
          <p>Each specification stands over its equation. Point at a term to see its move.</p>
        </div>
        <div className="proof-pair">
          {MODELS.map((model) => (
            <CardView key={model} card={cardsOf({ ...state, model }).specification} />
          ))}
        </div>
        {show('recurrence')}
        {state.model === 'strong' && show('product')}
        <div className="proof-pair">
          {show('schroder', 'chronology', 'greene', 'marked', 'divergence', 'borel', 'stirling', 'cost')}
        </div>
      </div>
    </>
  );
}
