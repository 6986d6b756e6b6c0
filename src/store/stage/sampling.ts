import type { Model } from '../../core/models/model.ts';
import { seedOf, sizeOf, type SeedSource } from '../../core/models/source.ts';
import { whyNotStrong } from '../../core/strong/ties.ts';
import { FIRST_SIZE } from '../../formats/links/exploreLink.ts';
import { tell } from '../notice.ts';
import { show } from './showTree.ts';
import type { Origin, Stage, StageState } from './state.ts';
import { travel } from './undo.ts';

/** Six digits are few enough to copy from a slide. */
export function freshSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] % 1_000_000;
}

export type Sampling = Omit<SeedSource, 'kind' | 'seed'> & { seed?: number };

/** The values of the sampling controls: those of the tree being built, or else those of the tree on screen. */
export function samplingOf({ coming, current }: StageState): Sampling {
  const spec = coming?.spec ?? current;
  if (!spec) return { model: 'strong', n: FIRST_SIZE, bias: 1 };
  const { source, model } = spec;
  return {
    model,
    n: sizeOf(source),
    bias: source.kind === 'seed' ? source.bias : 1,
    labelled: source.kind === 'seed' && source.labelled,
    seed: seedOf(source, model),
  };
}

/** Samples again with some settings changed. The seed stays the same unless `changes` has one. */
export function resample(stage: Stage, changes: Partial<Sampling>, origin?: Origin): Promise<boolean> {
  const { model, n, bias, labelled, seed = freshSeed() } = { ...samplingOf(stage.getState()), ...changes };
  const source: SeedSource = { kind: 'seed', model, n, seed, ...(labelled ? { labelled, bias: 1 } : { bias }) };
  return show(stage, { model, source }, origin);
}

export function newRandomTree(stage: Stage): void {
  void resample(stage, { seed: freshSeed() });
}

/** Switches model, and keeps the same tree if that tree belongs to the new model too. */
export async function switchModel(stage: Stage, model: Model): Promise<void> {
  const { current, coming, at, sight } = stage.getState();
  if (model === (coming?.spec ?? current)?.model) return;
  const next = coming?.spec;
  if (!current || (next && next.source !== current.source)) {
    await (next?.source.kind === 'given' ? show(stage, { ...next, model }) : resample(stage, { model }));
    return;
  }
  const { tie } = current.indexed;
  if (!tie) {
    const arrived = await show(stage, { ...current, model }, 'action', { at, sight });
    if (!arrived || model === 'strong') return;
    tell('Every strong tree is also weak, so this is the same tree with its ordered partition.', {
      label: 'Sample a weak tree',
      run: () => newRandomTree(stage),
    });
  } else if (current.source.kind === 'given' && (current.indexed.times || current.indexed.names)) {
    // Ask before replacing a user's own tree with a random one.
    tell(whyNotStrong(tie), { label: 'Sample a strong tree instead', run: () => void resample(stage, { model }) });
  } else if (await resample(stage, { model })) {
    tell(`Here is a new tree, as the last one was not strong. ${whyNotStrong(tie, 'that tree')}`, {
      label: 'Back to the weak tree',
      run: () => travel(stage, 'past'),
    });
  }
}
