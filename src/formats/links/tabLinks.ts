// The catalogue's tabs hand one another a model, a size and perhaps a tree.
import { rank as rankOf, unrank, type Model } from '../../core/models/model.ts';
import { firstTie } from '../../core/strong/ties.ts';
import { LISTING_LINK, pageSize, WELCOME, type Place } from './catalogueLink.ts';
import { writeLink, type Lenient } from './link.ts';
import { EQUATION_SIZES, GROWTH_SIZES, MAP_SIZES, type MapState, type Sizes } from './proofLinks.ts';

export type Tab = '' | '/counts' | '/growth' | '/equations' | '/map';

/** The tabs that show only some of the catalogue's sizes. */
const TAB_SIZES: Partial<Record<Tab, Sizes>> = {
  '/growth': GROWTH_SIZES,
  '/equations': EQUATION_SIZES,
  '/map': MAP_SIZES,
};

/** The same tree in another model, if it belongs there. */
function inModel(model: Model, place: Place): Place {
  if (place.rank === undefined) return { model, n: place.n };
  const tree = unrank(place.model, place.n, place.rank);
  return model === 'strong' && firstTie(tree) !== undefined ? place : { model, n: place.n, rank: rankOf(model, tree) };
}

export function placeOnMap({ model = 'weak', n, rank }: MapState): Place {
  return inModel(model, { model: 'weak', n, rank });
}

/** A tab that cannot show the size opens at its nearest, and keeps the place in `follow` for the next tab. */
export function tabLink(tab: Tab, place: Place): string {
  const { model, n, rank } = place;
  if (tab === '') {
    if (rank !== undefined) return LISTING_LINK.write({ model, n, rank, from: rank - (rank % BigInt(pageSize(n))) });
    return LISTING_LINK.write(model === WELCOME.model && n === WELCOME.n ? WELCOME : { model, n });
  }
  const { least, most } = TAB_SIZES[tab] ?? { least: n, most: n };
  const nearest = Math.min(Math.max(n, least), most);
  const rest =
    nearest === n
      ? { rank: tab === '/map' ? inModel('weak', place).rank : rank }
      : { follow: (rank === undefined ? [model, n] : [model, n, rank]).join() };
  return writeLink(`catalogue${tab}`, { model, n: nearest, ...rest });
}

export function readFollowed(params: URLSearchParams): Lenient<Place | undefined> {
  const text = params.get('follow');
  if (text === null) return { value: undefined };
  const [model, n = '', rank] = text.split(',');
  const { value, refusal } = LISTING_LINK.read(new URLSearchParams({ model, n, ...(rank && { rank }) }));
  return refusal ? { value: undefined, refusal } : { value };
}
