import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../core/indexed/timeline.ts';
import { leaves } from '../../text/words.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { Figure } from '../tree/stage/Figure.tsx';

/** A tree to step through without its permutation, so that the leaves of each moment can be read off. */
export function Rewind({ indexed }: { indexed: IndexedTree }): ReactNode {
  const timeline = useMemo(() => timelineOf(indexed), [indexed]);
  const [step, setStep] = useState(timeline.steps);
  const back = { label: 'Step back', disabled: step <= 1, run: () => setStep(step - 1) };
  const forward = { label: 'Step forward', disabled: step === timeline.steps, run: () => setStep(step + 1) };
  return (
    <>
      <div className="question-figure" aria-hidden>
        <Figure indexed={indexed} matching={false} step={step} />
      </div>
      <div className="question-rewind">
        <CommandButton command={back} icon={ChevronLeft}>
          {back.label}
        </CommandButton>
        <span aria-live="polite">{leaves(timeline.leavesAt(step))}</span>
        <CommandButton command={forward} icon={ChevronRight}>
          {forward.label}
        </CommandButton>
      </div>
    </>
  );
}
