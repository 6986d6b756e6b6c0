import { unrank, type Model } from '../../core/models/model.ts';
import { firstTie } from '../../core/strong/ties.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { abridged, grouped, leaves } from '../../core/words.ts';
import type { Picture } from '../../drawing/marks.ts';
import { column, flow, FRAME, framed, frameStyle, sheet, smallTree, words } from '../../drawing/sheet.ts';
import { lengthOf, type Listing } from '../../formats/links/catalogueLink.ts';
import { isStatistic, STATISTICS } from '../../statistics/all.ts';
import type { PictureOffer } from '../../store/pictures.ts';
import { shortNumber } from '../../text/growthText.ts';
import { matchingText } from '../../text/matchingText.ts';
import { fileName } from '../../text/numbers.ts';

export interface ListedGroup {
  heading?: string;
  /** The tree that stands for the group. */
  head?: RankedTree;
  ranks: bigint[];
}

/** Beside other partitions, a lone block needs no braces to tell it from a permutation. */
export function captionOf(model: Model, tree: RankedTree): string {
  return matchingText(model, tree).replace(/[[\]{},]/g, '') || '∅';
}

function card({ model, n, rank: chosen, axis }: Listing, rank: bigint, room: number): Picture {
  const tree = unrank(model, n, rank);
  const drawn = smallTree(tree, room - FRAME, { depth: Number(axis === 'depth') }, n - 1);
  const width = Math.min(room - FRAME, Math.max(drawn.width, 60));
  const texts = [words(captionOf(model, tree), width, { serif: true }), words(`rank ${abridged(rank)}`, width)];
  return framed(column([drawn, ...texts], 0, width), frameStyle(rank === chosen, firstTie(tree) !== undefined));
}

/** A page of the catalogue. */
export function listingOffer(listing: Listing, groups: ListedGroup[]): PictureOffer {
  const { model, n, group, value, from = 0n } = listing;
  const shown = groups.flatMap(({ ranks }) => ranks);
  const [length, last] = [lengthOf(listing), from + BigInt(shown.length)];
  const paged = shown.length < length;
  const page = paged ? `, ${abridged(from + 1n)} to ${abridged(last)} of ${abridged(length)}` : '';
  const only = isStatistic(group) && value !== undefined ? ` (${STATISTICS[group].title.toLowerCase()}: ${value})` : '';
  const title = `The ${model} trees with ${leaves(n)}${only}${page}`;
  const drawGroup = ({ heading, head, ranks }: ListedGroup, room: number): Picture => {
    const inside = heading ? room - FRAME : room;
    const drawn = ranks.map((rank) => card(listing, rank, inside));
    const cards = flow(drawn, inside);
    if (!heading) return cards;
    const shape = head ? [smallTree(head, inside, { shape: Number(group === 'shape') }, Math.min(n - 1, 3))] : [];
    return framed(column([...shape, words(heading, head ? cards.width : inside), cards], 2));
  };
  const dashed = shown.some((rank) => firstTie(unrank(model, n, rank)) !== undefined);
  const names = [
    group && `by-${group}`,
    value?.toString(),
    from > 0n && `from-${shortNumber(from).replace(/\D/g, '')}`,
  ];
  const drawPage = (room: number): Picture[] => {
    const drawn = groups.map((one) => drawGroup(one, room));
    return [flow(drawn, room), ...(dashed ? [words('A dashed tree is not strong.', room)] : [])];
  };
  return {
    title,
    file: fileName(model, 'trees', n, ...names.flatMap((name) => name || [])),
    caution: paged ? `It holds the ${grouped(shown.length)} trees of this page, and not the other pages.` : undefined,
    draw: (width) => sheet(title, width, drawPage),
  };
}
