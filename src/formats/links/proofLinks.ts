import { InputError } from '../../core/inputError.ts';
import { count, MODELS, type Model } from '../../core/models/model.ts';
import { rankParam, type Place } from './catalogueLink.ts';
import { readBias } from './exploreLink.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, wholeParam, writeLink } from './link.ts';

/** What the tree of all trees shows. The bias weighs strong trees only. */
export interface GrowthState {
  model: Model;
  n: number;
  rank: bigint;
  /** Whether that tree is only the page's example, which its link leaves out and no other tab is told of. */
  example?: boolean;
  bias: number;
}

export interface Sizes {
  least: number;
  most: number;
}

export const GROWTH_SIZES: Sizes = { least: 3, most: 12 };
/** Every tree is drawn, and 7 leaves would make thousands. */
export const EQUATION_SIZES: Sizes = { least: 3, most: 6 };

export function checkWithin(n: number, { least, most }: Sizes): void {
  if (n < least || n > most) throw new InputError(`This page shows trees with ${least} to ${most} leaves.`);
}

function sizeParam(params: URLSearchParams, sizes: Sizes): number | undefined {
  const n = wholeParam(params, 'n');
  if (n !== undefined) checkWithin(n, sizes);
  return n;
}

export function readGrowth(params: URLSearchParams): Lenient<GrowthState> {
  return readLeniently<GrowthState>({ model: 'strong', n: 4, rank: 0n, bias: 1 }, [
    ({ model }) => ({ model: oneOfParam(params, 'model', MODELS) ?? model }),
    ({ n }) => ({ n: sizeParam(params, GROWTH_SIZES) ?? n }),
    // The first rank would make a dull example: a comb, down the edge of the picture.
    (state) => ({
      rank: rankParam(params, state) ?? (count(state.model, state.n) * 71n) / 100n,
      example: !params.has('rank') || undefined,
    }),
    () => ({ bias: readBias(params.get('bias') ?? '1') }),
  ]);
}

export function growthLink({ model, n, rank, example, bias }: Partial<GrowthState>): string {
  return writeLink('catalogue/growth', {
    model,
    n,
    rank: example ? undefined : rank,
    bias: bias === 1 ? undefined : bias,
  });
}

/** The strong parameters that have an equation in z and u. */
export const MARKED = ['internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type MarkedParameter = (typeof MARKED)[number];

export interface EquationsState extends Place {
  parameter?: MarkedParameter;
}

export function readEquations(params: URLSearchParams): Lenient<EquationsState> {
  return readLeniently<EquationsState>({ model: 'strong', n: 4 }, [
    ({ model }) => ({ model: oneOfParam(params, 'model', MODELS) ?? model }),
    ({ n }) => ({ n: sizeParam(params, EQUATION_SIZES) ?? n }),
    (place) => ({ rank: rankParam(params, place) }),
    () => ({ parameter: oneOfParam(params, 'parameter', MARKED) }),
  ]);
}

export function equationsLink({ model, n, parameter }: EquationsState): string {
  return writeLink('catalogue/equations', { model, n, parameter });
}
