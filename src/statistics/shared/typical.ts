// Places a tree's statistics in their distributions under each model, at the tree's own size, and words the result.
import { InputError } from '../../core/inputError.ts';
import { MAX_LABELLED, sampleLabelled } from '../../core/labelled/histories.ts';
import { log10Of, ratio } from '../../core/laws/ratio.ts';
import { MODELS, sample } from '../../core/models/model.ts';
import { total } from '../../core/numbers/total.ts';
import type { Report } from '../../core/report.ts';
import { leafCount, type Measures, type RankedTree } from '../../core/tree/tree.ts';
import { listed } from '../../core/words.ts';
import { scientific } from '../../text/numbers.ts';
import { STATISTIC_NAMES, STATISTICS, valueOf, type StatisticName } from '../all.ts';
import { knownLaw, LAWS } from '../laws/all.ts';
import { censusOf } from './census.ts';
import { distribution, maxDistributed } from './distribution.ts';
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
    exact(trait, n) {
      if (n > maxDistributed(model, trait)) return undefined;
      return knownLaw(model, trait) ? distribution(model, trait, n) : censusOf(model, trait, n).counts;
    },
  })),
  ...MODELS.map((model): Family => ({
    name: `Labelled ${model}`,
    labelled: true,
    sample: (n, seed) => sampleLabelled(model, n, { seed }).tree,
  })),
];

/** Of `all`, how many lie at or beyond the tree's value, on the side where they are fewer. */
interface Tail {
  side: 'low' | 'high';
  beyond: bigint;
  all: bigint;
  /** Whether `all` weighs every tree of the model, rather than counting those drawn. */
  exact: boolean;
  mean: number;
}

interface Placing extends Tallied {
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

/** The logarithm of a tail's probability. A simulation counts the tree itself among those drawn, so this is never 0. */
export function log10Tail({ beyond, all, exact }: Tail): number {
  return exact ? log10Of(beyond) - log10Of(all) : log10Of(beyond + 1n) - log10Of(all + 1n);
}

const USUAL = 0.1;

/** A drawn p within two standard errors of the line could lie on either side of it. */
function standingOf(tail: Tail): 'usual' | 'borderline' | Tail['side'] {
  const above = 10 ** log10Tail(tail) - USUAL;
  const error = tail.exact || tail.beyond === 0n ? 0 : Math.sqrt((USUAL * (1 - USUAL)) / Number(tail.all));
  return Math.abs(above) < 2 * error ? 'borderline' : above > 1e-12 ? 'usual' : tail.side;
}

export function tailText(tail: Tail, own: number): string {
  const { beyond, all, exact, mean } = tail;
  if (exact && beyond === 0n) return 'impossible';
  if (exact && beyond === all && mean === own) return 'always so';
  const log10 = log10Tail(tail);
  const p = log10 < -4 ? scientific(log10) : (10 ** log10).toPrecision(2);
  return `${standingOf(tail)}, p ${beyond === 0n ? '≤' : exact ? '=' : '≈'} ${p}`;
}

/** The answer in one sentence, from the narrowest model that can give the tree. */
export function verdictText({ leaves, levels, internalNodes }: Measures, [yule, strong, weak]: Placing[]): string {
  const { name, tails } = internalNodes > levels ? weak : levels < leaves - 1 ? strong : yule;
  const unusual = TRAITS.filter((trait) => standingOf(tails[trait]) === tails[trait].side);
  const near = TRAITS.filter((trait) => standingOf(tails[trait]) === 'borderline');
  const doubt = near.length > 0 ? ` It is borderline in ${listed(near.map((trait) => STATISTICS[trait].title))}.` : '';
  const figures = listed(unusual.map((trait) => `${STATISTICS[trait].title} (${tails[trait].side})`));
  const plain = doubt ? 'this tree does not clearly stand out' : 'every statistic of this tree is usual';
  return `Against the ${name} model, ${figures ? `this tree stands out in ${figures}` : plain}.${doubt}`;
}

/** What a reader had to assume or repair to rank a tree, which bears on comparing it with the models. */
export type Caveats = Partial<Record<'picked' | 'merged' | 'uneven' | 'unrooted', boolean>>;

/** Why a comparison with the models may be unfair to this tree. */
export function caveatsOf(measures: Measures, caveats: Caveats = {}): string[] {
  return [
    caveats.picked && 'The file gives only a shape, and its history was picked. The levels therefore say nothing.',
    caveats.merged &&
      'Some nodes were merged across branches of no length, so wide nodes may be gaps in knowledge rather than real.',
    caveats.uneven &&
      'The tips have different dates, or the lengths are not times. The models keep every lineage to the present.',
    caveats.unrooted && 'The tree looks unrooted, and every statistic but the cherries depends on where the root is.',
    measures.binaryNodes === measures.leaves - 1 &&
      'The tree is binary, and many programs write no other kind. If so, its numbers of nodes and of children say nothing, and Yule is the fair comparison.',
  ].filter((caveat) => typeof caveat === 'string');
}
