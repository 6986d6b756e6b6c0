import { InputError } from '../../core/inputError.ts';
import { count, MODELS, type Model } from '../../core/models/model.ts';
import { checkRange } from '../../core/models/rank.ts';
import { readBias } from './exploreLink.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { bigParam, choiceParam, wholeParam, writeLink } from './link.ts';

/** What the tree of all trees shows. The bias weighs strong trees only. */
export interface GrowthState {
  model: Model;
  n: number;
  rank: bigint;
  bias: number;
}

/** Whose recurrence is shown as trees, and at what size. */
export interface EquationsState {
  model: Model;
  n: number;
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
    ({ model }) => ({ model: choiceParam(params, 'model', MODELS) ?? model }),
    ({ n }) => ({ n: sizeParam(params, GROWTH_SIZES) ?? n }),
    ({ model, n }) => {
      // The first rank would make a dull example: a comb, down the edge of the picture.
      const rank = bigParam(params, 'rank') ?? (count(model, n) * 71n) / 100n;
      checkRange(model, n, rank, count(model, n));
      return { rank };
    },
    () => ({ bias: readBias(params.get('bias') ?? '1') }),
  ]);
}

export function growthLink({ model, n, rank, bias }: Partial<GrowthState>): string {
  return writeLink('catalogue/growth', { model, n, rank, bias: bias === 1 ? undefined : bias });
}

export function readEquations(params: URLSearchParams): Lenient<EquationsState> {
  return readLeniently<EquationsState>({ model: 'strong', n: 4 }, [
    ({ model }) => ({ model: choiceParam(params, 'model', MODELS) ?? model }),
    ({ n }) => ({ n: sizeParam(params, EQUATION_SIZES) ?? n }),
  ]);
}

export function equationsLink({ model, n }: EquationsState): string {
  return writeLink('catalogue/equations', { model, n });
}
