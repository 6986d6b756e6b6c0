// Places a tree's traits in their distributions under each model, at the tree's own size.
import type { Report } from '../report.ts';
import { InputError } from '../inputError.ts';
import { MAX_LABELLED } from '../labelled/count.ts';
import { sampleLabelled } from '../labelled/sample.ts';
import { MAX_LEAVES } from '../limits.ts';
import { MODELS, sample } from '../models/model.ts';
import { total } from '../numbers/total.ts';
import { measure, PARAMETERS, type Parameter } from '../tree/measure.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { balanceOf, STATISTICS } from './balance.ts';
import { distribution, maxDistributed } from './distribution.ts';
import { ratio } from './ratio.ts';
import { seedOfTree } from './simulate.ts';
import { addTo, type Tally } from './tally.ts';
import { yuleLaw } from './yule.ts';

export const TRAITS = [...STATISTICS, ...PARAMETERS] as const;
export type Trait = (typeof TRAITS)[number];
export type Traits = Record<Trait, number>;

export function traitsOf(tree: RankedTree): Traits {
  return { ...measure(tree), ...balanceOf(tree) };
}

interface Family {
  name: string;
  limit: number;
  /** The leaves to draw in all, which keeps a comparison to seconds. */
  budget: number;
  sample(n: number, seed: number): RankedTree;
  exact?(trait: Trait, n: number): bigint[] | undefined;
}

const isParameter = (trait: Trait): trait is Parameter => PARAMETERS.includes(trait as Parameter);

const FAMILIES: Family[] = [
  {
    name: 'Yule',
    limit: MAX_LEAVES,
    budget: 20_000_000,
    sample: (n, seed) => sample('strong', n, { seed, bias: Infinity }),
    exact: yuleLaw,
  },
  ...MODELS.map((model): Family => ({
    name: `Uniform ${model}`,
    limit: MAX_LEAVES,
    budget: 20_000_000,
    sample: (n, seed) => sample(model, n, { seed }),
    exact: (trait, n) =>
      isParameter(trait) && n <= maxDistributed(model, trait) ? distribution(model, trait, n) : undefined,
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
  tails: Record<Trait, Tail>;
  tallies: Record<Trait, Tally>;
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

function eachTrait<Value>(valueOf: (trait: Trait) => Value): Record<Trait, Value> {
  return Object.fromEntries(TRAITS.map((trait) => [trait, valueOf(trait)])) as Record<Trait, Value>;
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
