// Places a tree's statistics in their distributions under each model, at the tree's own size.
import { InputError } from '../../core/inputError.ts';
import { MAX_LABELLED } from '../../core/labelled/count.ts';
import { sampleLabelled } from '../../core/labelled/sample.ts';
import { ratio } from '../../core/laws/ratio.ts';
import { addTo, type Tally } from '../../core/laws/tally.ts';
import { MAX_LEAVES } from '../../core/limits.ts';
import { MODELS, sample } from '../../core/models/model.ts';
import { total } from '../../core/numbers/total.ts';
import type { Report } from '../../core/report.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { STATISTIC_NAMES, STATISTICS, valueOf, type StatisticName } from '../all.ts';
import { knownLaw, LAWS } from '../laws/all.ts';
import { distribution } from './distribution.ts';
import { COMPARED, seedOfTree } from './simulate.ts';
import { TreeView } from './treeView.ts';

/** The statistics that every tree has, whatever its model, with those of balance first. */
export const TRAITS = [...new Set([...COMPARED, ...STATISTIC_NAMES])].filter(
  (name) => !STATISTICS[name].models && !STATISTICS[name].ordered,
);
export type Traits = Record<StatisticName, number>;

export function traitsOf(tree: RankedTree): Traits {
  const view = new TreeView(tree);
  return eachTrait((trait) => valueOf(trait, view));
}

interface Family {
  name: string;
  limit: number;
  /** The leaves to draw in all, which keeps a comparison to seconds. */
  budget: number;
  sample(n: number, seed: number): RankedTree;
  exact?(trait: StatisticName, n: number): bigint[] | undefined;
}

const FAMILIES: Family[] = [
  {
    name: 'Yule',
    limit: MAX_LEAVES,
    budget: 20_000_000,
    sample: (n, seed) => sample('strong', n, { seed, bias: Infinity }),
    exact: (trait, n) => LAWS[trait]?.yule?.(n),
  },
  ...MODELS.map((model): Family => ({
    name: `Uniform ${model}`,
    limit: MAX_LEAVES,
    budget: 20_000_000,
    sample: (n, seed) => sample(model, n, { seed }),
    exact: (trait, n) => (n <= (knownLaw(model, trait)?.maxCounted ?? 0) ? distribution(model, trait, n) : undefined),
  })),
  ...MODELS.map((model): Family => ({
    name: `Labelled ${model}`,
    limit: MAX_LABELLED,
    budget: 60_000,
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

export interface Placing {
  name: string;
  /** How many were drawn. */
  trees: number;
  tails: Record<StatisticName, Tail>;
  tallies: Record<StatisticName, Tally>;
}

export function tailOf(weights: [value: number, weight: bigint][], own: number, exact: boolean): Tail {
  const sum = (of: (value: number) => number | boolean): bigint =>
    total(weights.map(([value, weight]) => BigInt(of(value)) * weight));
  const [low, high, all] = [sum((value) => value <= own), sum((value) => value >= own), sum(() => 1)];
  return {
    side: low < high ? 'low' : 'high',
    beyond: low < high ? low : high,
    all,
    exact,
    mean: ratio(sum(Number), all),
  };
}

function eachTrait<Value>(of: (trait: StatisticName) => Value): Record<StatisticName, Value> {
  return Object.fromEntries(TRAITS.map((trait) => [trait, of(trait)])) as Record<StatisticName, Value>;
}

export function placeTree(
  { tree, seed }: { tree: RankedTree; seed: number },
  report?: Report,
): { own: Traits; placings: Placing[] } {
  const n = leafCount(tree);
  if (n < 3) throw new InputError('There is only one tree of this size, so there is nothing to compare it with.');
  const own = traitsOf(tree);
  const families = FAMILIES.filter(({ limit }) => n <= limit);
  const placings = families.map(({ name, budget, sample, exact }, family): Placing => {
    const trees = Math.max(9, Math.min(1_000, Math.floor(budget / n)));
    const tallies = eachTrait((): Tally => new Map());
    for (let i = 0; i < trees; i++) {
      const traits = traitsOf(sample(n, seedOfTree(seed, i)));
      for (const trait of TRAITS) addTo(tallies[trait], traits[trait], seedOfTree(seed, i));
      report?.((family + i / trees) / families.length);
    }
    const tails = eachTrait((trait) => {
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
