import { useEffect, useEffectEvent, useState } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import type { Timeline } from '../../../core/indexed/timeline.ts';
import { rulesOf } from '../../../core/models/model.ts';
import { sameTree, type RankedTree } from '../../../core/tree/tree.ts';
import type { Beat } from '../../../text/narration.ts';
import type { AnimatedLook } from '../stage/useScene.ts';
import { stepPace, type Transport } from './transport.ts';

/** With more leaves than this, the choices are too small to follow unless they are asked about. */
const MOST_LEAVES_WITH_CHOICES = 40;

/** Whether a step shows its choices before it grows. */
export function hasChoices(indexed: IndexedTree, timeline: Timeline, step: number): boolean {
  const before = timeline.leavesAt(step - 1);
  return !isLarge(indexed) && before <= MOST_LEAVES_WITH_CHOICES && (before > 1 || rulesOf(indexed.model).ties);
}

export interface Asking {
  /** The tree that the user has just grown by hand, whose last step is then shown happening. */
  grown?: RankedTree;
  draw?: number;
  parts?: readonly number[];
}

export interface Beats {
  beat: Beat;
  /** What a figure needs in order to draw the beat. */
  look: Pick<AnimatedLook, 'step' | 'offer' | 'pace' | 'lightStep'>;
}

type Phase = Exclude<Beat, 'ask'> | 'rest';

const NEXT: Record<Phase, Phase> = { offer: 'choose', choose: 'grow', grow: 'rest', rest: 'rest' };

/**
 * Takes each step that moves on by one through its beats. Any other move just grows or shrinks the tree. With `asking`,
 * the next step's choices open once the tree is at rest.
 */
export function useBeats(indexed: IndexedTree, transport: Transport, asking?: Asking, quiet: boolean = false): Beats {
  const { timeline, step, bias } = transport;
  const [stored, setRun] = useState({ timeline, step, phase: 'rest' as Phase, chosen: false, byHand: false });
  let run = stored;
  const paced = stepPace(transport);
  if (run.timeline !== timeline || run.step !== step) {
    const same = run.timeline === timeline;
    const byHand = !same && asking?.grown !== undefined && sameTree(asking.grown, indexed.tree);
    // A second press while a choice is still being shown is in a hurry.
    const onward = same && step === run.step + 1 && run.phase !== 'offer' && run.phase !== 'choose';
    const wasAsked = byHand || (onward && asking !== undefined && run.phase === 'rest');
    const chosen = wasAsked || (onward && !quiet && paced.choose > 0 && hasChoices(indexed, timeline, step));
    const phase = wasAsked ? 'choose' : chosen ? 'offer' : same && asking ? 'grow' : 'rest';
    setRun((run = { timeline, step, phase, chosen, byHand }));
  }
  const { phase, chosen, byHand } = run;
  // Whoever made the choice need not be shown it at length.
  const pace = byHand ? { offer: 250, choose: rulesOf(indexed.model).ties ? 700 : 150, grow: 400 } : paced;
  const ms = phase === 'rest' ? undefined : pace[phase];
  const wait = useEffectEvent(() => ms);
  useEffect(() => {
    if (stored.phase === 'rest') return;
    const timer = setTimeout(() => setRun({ ...stored, phase: NEXT[stored.phase] }), wait());
    return () => clearTimeout(timer);
  }, [stored]);

  const choosing = phase === 'offer' || phase === 'choose';
  const asks = phase === 'rest' && asking !== undefined;
  const offer =
    chosen && phase !== 'rest'
      ? { step, open: true, lit: phase !== 'offer', bias }
      : { step: step + 1, open: asks, lit: false, bias, ...(asks && { draw: asking.draw, parts: asking.parts }) };
  const finished = step === timeline.steps && !transport.playing && (indexed.names !== undefined || isLarge(indexed));
  return {
    beat: asks ? 'ask' : choosing ? phase : 'grow',
    look: { step: step - Number(choosing), offer, pace, lightStep: !finished },
  };
}
