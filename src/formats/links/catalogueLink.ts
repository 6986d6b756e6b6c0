import { InputError } from '../../core/inputError.ts';
import { checkSize } from '../../core/limits.ts';
import { count, MODELS, type Model } from '../../core/models/model.ts';
import { checkRange } from '../../core/models/rank.ts';
import { abridged } from '../../core/numbers/digits.ts';
import { censusOf } from '../../statistics/shared/census.ts';
import { groupingsOf, isByStatistic, MAX_GROUPED, type Grouping } from '../../statistics/shared/groups.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { bigParam, oneOfParam, wholeParam, writeLink } from './link.ts';

/** Past this, a small drawing no longer shows its leaves apart. */
export const MAX_CATALOGUED = 100;

export const LARGEST_UNPAGED = 5;

/** It does not depend on the window, so that a link shows the same trees everywhere. */
export function pageSize(n: number): number {
  return n <= LARGEST_UNPAGED ? 75 : n <= 30 ? 24 : 12;
}

/** The trees of a model and size, and the rank of the one that is chosen, if any. */
export interface Place {
  model: Model;
  n: number;
  rank?: bigint;
}

/** Which trees the catalogue lists, and where its page starts. */
export interface Listing extends Place {
  group?: Grouping;
  /** Keeps only the trees with this value of the parameter that groups them. */
  value?: number;
  /** The page's first place in the list, from 0. With no grouping it is a rank. */
  from?: bigint;
  /** Places nodes by their depth rather than their time. */
  axis?: 'depth';
}

export function checkCatalogued(n: number): void {
  checkSize(n, MAX_CATALOGUED, 'the catalogue');
}

export function rankParam(params: URLSearchParams, { model, n }: Place): bigint | undefined {
  const rank = bigParam(params, 'rank');
  if (rank !== undefined) checkRange(model, n, rank, count(model, n));
  return rank;
}

export function lengthOf({ model, n, group, value }: Listing): bigint {
  if (value === undefined || !isByStatistic(group)) return count(model, n);
  return censusOf(model, group, n).counts[value] ?? 0n;
}

/** The smallest size at which shapes, strong trees and weak trees all differ in number. */
export const WELCOME: Listing = { model: 'weak', n: 4, group: 'shape' };

export function readListing(params: URLSearchParams): Lenient<Listing> {
  if ([...params.keys()].every((name) => name === 'present' || name === 'part')) return { value: WELCOME };
  return readLeniently<Listing>({ model: WELCOME.model, n: WELCOME.n }, [
    ({ model }) => ({ model: oneOfParam(params, 'model', MODELS) ?? model }),
    (listing) => {
      const n = wholeParam(params, 'n', 1) ?? listing.n;
      checkCatalogued(n);
      return { n };
    },
    () => ({ axis: oneOfParam(params, 'axis', ['depth'] as const) }),
    (listing) => ({ rank: rankParam(params, listing) }),
    ({ model, n }) => {
      const group = oneOfParam(params, 'group', groupingsOf(model));
      if (group) checkSize(n, MAX_GROUPED, 'grouping');
      return { group };
    },
    (listing) => {
      const value = wholeParam(params, 'value');
      if (value === undefined) return {};
      if (!isByStatistic(listing.group)) throw new InputError('It has a value, but no parameter to group by.');
      if (lengthOf({ ...listing, value }) === 0n)
        throw new InputError(`No tree of this size has the value ${quoted(params.get('value')!)}.`);
      return { value };
    },
    (listing) => {
      const from = bigParam(params, 'from');
      if (from === undefined) return {};
      if (!listing.group) checkRange(listing.model, listing.n, from, lengthOf(listing));
      const last = lengthOf(listing) - 1n;
      if (from > last) throw new InputError(`Its from must be 0 to ${abridged(last)}, not ${abridged(from)}.`);
      return { from };
    },
  ]);
}

export function catalogueLink({ model, n, rank, group, value, from, axis }: Listing): string {
  return writeLink('catalogue', { model, n, rank, group, value, from: from || undefined, axis });
}
