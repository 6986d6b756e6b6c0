// Places a tree's statistics in their distributions under each model, at the tree's own size.
import { InputError } from '../../core/inputError.ts';
import { MAX_LABELLED } from '../../core/labelled/count.ts';
import { sampleLabelled } from '../../core/labelled/sample.ts';
import { ratio } from '../../core/laws/ratio.ts';
import { MODELS, sample } from '../../core/models/model.ts';
import { total } from '../../core/numbers/total.ts';
import type { Report } from '../../core/report.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { STATISTIC_NAMES, STATISTICS, valueOf, type StatisticName } from '../all.ts';
import { knownLaw, LAWS } from '../laws/all.ts';
import { distribution } from './distribution.ts';
import { byName, COMPARED, talliesOf, type Tallied } from './simulate.ts';
import { TreeView } from './treeView.ts';

/** The statistics that every tree has, whatever its model, with those of balance first. */
export const TRAITS = [...new Set([...COMPARED, ...STATISTIC_NAMES])].filter(
  (name) => !STATISTICS[name].models && !STATISTICS[name].ordered,
);
export type Traits = Record<StatisticName, number>;

export function traitsOf(tree: RankedTree): Traits {
  const view = new TreeView(tree);
  return byName(TRAITS, (trait) => valueOf(trait, view));
}

interface Family {
  name: string;
  /** Whether its trees are labelled histories, which are slow to draw and stop at `MAX_LABELLED` leaves. */
  labelled?: boolean;
  sample(n: number, seed: number): RankedTree;
  exact?(trait: StatisticName, n: number): bigint[] | undefined;
}

const FAMILIES: Family[] = [
  {
    name: 'Yule',
    sample: (n, seed) => sample('strong', n, { seed, bias: Infinity }),
    exact: (trait, n) => LAWS[trait]?.yule?.(n),
  },
  ...MODELS.map((model): Family => ({
    name: `Uniform ${model}`,
    sample: (n, seed) => sample(model, n, { seed }),
    exact: (trait, n) => (n <= (knownLaw(model, trait)?.maxCounted ?? 0) ? distribution(model, trait, n) : undefined),
  })),
  ...MODELS.map((model): Family => ({
    name: `Labelled ${model}`,
    labelled: true,
    sample: (n, seed) => sampleLabelled(model, n, { seed }).tree,
  })),
];

/** Of `all`, how many lie at or beyond the tree's value, on the side where they are fewer. */
export interface Tail {
  side: 'low' | 'high';
  beyond: bigint;
  all: bigint;
  /** Whether `all` weighs every tree of the model, rather than counting those drawn. */
  exact: boolean;
  mean: number;
}

export interface Placing extends Tallied {
  /** How many were drawn. */
  trees: number;
  tails: Record<StatisticName, Tail>;
}

export function tailOf(weights: [value: number, weight: bigint][], own: number, exact: boolean): Tail {
  const sum = (of: (value: number) => number | boolean): bigint =>
    total(weights.map(([value, weight]) => BigInt(of(value)) * weight));
  const [low, high, all] = [sum((value) => value <= own), sum((value) => value >= own), sum(() => 1)];
  const side = low < high ? 'low' : 'high';
  return { side, beyond: low < high ? low : high, all, exact, mean: ratio(sum(Number), all) };
}

export function placeTree(
  { tree, seed }: { tree: RankedTree; seed: number },
  report?: Report,
): { own: Traits; placings: Placing[] } {
  const n = leafCount(tree);
  if (n < 3) throw new InputError('There is only one tree of this size, so there is nothing to compare it with.');
  const own = traitsOf(tree);
  const families = FAMILIES.filter(({ labelled }) => !labelled || n <= MAX_LABELLED);
  const placings = families.map(({ name, labelled, sample, exact }, i): Placing => {
    // A budget of leaves in all keeps a comparison to seconds.
    const trees = Math.max(9, Math.min(1_000, Math.floor((labelled ? 60_000 : 20_000_000) / n)));
    const progress: Report = (done) => report?.((i + done) / families.length);
    const tallies = talliesOf(TRAITS, { n, seed, from: 0, to: trees }, (seed) => sample(n, seed), progress);
    const tails = byName(TRAITS, (trait) => {
      const law = exact?.(trait, n);
      const weights: [number, bigint][] = [];
      if (law) law.forEach((weight, value) => weight > 0n && weights.push([value, weight]));
      else tallies[trait].forEach(({ count }, value) => weights.push([value, BigInt(count)]));
      return tailOf(weights, own[trait], law !== undefined);
    });
    return { name, trees, tails, tallies };
  });
  return { own, placings };
}

/** What a reader had to assume or repair to rank a tree, which bears on comparing it with the models. */
export type Caveats = Partial<Record<'picked' | 'merged' | 'uneven' | 'unrooted', boolean>>;
