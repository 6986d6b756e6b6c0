import { checkSize, InputError } from '../../core/inputError.ts';
import { checkRange, count, MODELS, type Model } from '../../core/models/model.ts';
import { abridged, quoted } from '../../core/words.ts';
import { isStatistic } from '../../statistics/all.ts';
import { censusOf } from '../../statistics/shared/census.ts';
import { groupingsOf, MAX_GROUPED, type Grouping } from '../../statistics/shared/groups.ts';
import { oneOf, wholeOf } from './link.ts';
import { always, choiceOf, defineLink, wholeNumber, type Param, type ParamTable } from './paramTable.ts';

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

/** The rank of the chosen tree, among those of the link's model and size. */
export const RANK: Param<bigint, Place> = {
  read(text, name, { model, n }) {
    const rank = wholeOf(text, name);
    checkRange(model, n, rank, count(model, n));
    return rank;
  },
};

export function lengthOf({ model, n, group, value }: Listing): bigint {
  if (value === undefined || !isStatistic(group)) return count(model, n);
  return censusOf(model, group, n).counts[value] ?? 0n;
}

/** The smallest size at which shapes, strong trees and weak trees all differ in number. */
export const WELCOME: Listing = { model: 'weak', n: 4, group: 'shape' };

const LISTING_PARAMS: ParamTable<Listing> = {
  model: always(choiceOf(MODELS, WELCOME.model)),
  n: always(wholeNumber(WELCOME.n, 1)),
  rank: RANK,
  group: { read: (text, name, { model }) => oneOf(text, name, groupingsOf(model)) },
  value: {
    read(text, name, listing) {
      const value = Number(wholeOf(text, name));
      if (!isStatistic(listing.group)) throw new InputError('It has a value, but no parameter to group by.');
      if (lengthOf({ ...listing, value }) === 0n)
        throw new InputError(`No tree of this size has the value ${quoted(text)}.`);
      return value;
    },
  },
  from: {
    read(text, name, listing) {
      const from = wholeOf(text, name);
      if (!listing.group) checkRange(listing.model, listing.n, from, lengthOf(listing));
      const last = lengthOf(listing) - 1n;
      if (from > last) throw new InputError(`Its from must be 0 to ${abridged(last)}, not ${abridged(from)}.`);
      return from;
    },
    written: ({ from }) => Boolean(from),
  },
  axis: choiceOf(['depth']),
};

function checkListing({ n, group }: Listing): void {
  checkSize(n, MAX_CATALOGUED, 'the catalogue');
  if (group) checkSize(n, MAX_GROUPED, 'grouping');
}

export const LISTING_LINK = defineLink('catalogue', LISTING_PARAMS, { check: checkListing, bare: WELCOME });

/** The counts depend on no parameter. Their link only hands a place on to the other tabs. */
export const COUNTS_LINK = defineLink('catalogue/counts', LISTING_PARAMS, { check: checkListing, bare: WELCOME });
