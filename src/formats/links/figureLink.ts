import { sizeOf } from '../../core/models/source.ts';
import { listed, quoted } from '../../text/words.ts';
import { readListing } from './catalogueLink.ts';
import { outOfRange, readExplore, WELCOME } from './exploreLink.ts';
import { readLaws } from './lawsLink.ts';
import { damaged } from './lenient.ts';
import { readLink } from './link.ts';
import { readMap } from './mapLink.ts';
import { PARTS } from './parts.ts';
import { readPractice } from './practiceLink.ts';
import { readEquations, readGrowth } from './proofLinks.ts';

type PageName = keyof typeof PARTS;

const READERS: Record<PageName, (params: URLSearchParams) => { refusal?: string }> = {
  explore: (params) => {
    const { value, refusal } = readExplore(params, 0);
    return { refusal: refusal ?? outOfRange(value, sizeOf((value.spec ?? WELCOME).source)) };
  },
  catalogue: readListing,
  'catalogue/counts': readListing,
  'catalogue/growth': readGrowth,
  'catalogue/equations': readEquations,
  'catalogue/map': readMap,
  laws: readLaws,
  learn: () => ({}),
  practice: (params) => readPractice(params, 0),
};

/** Why a link cannot be a figure, if it cannot. */
export function figureRefusal(hash: string): string | undefined {
  const { path, params } = readLink(hash);
  const page = path[0] === 'learn' ? 'learn' : path.join('/') || 'explore';
  if (!Object.hasOwn(PARTS, page)) return `The app has no page called ${quoted(page)} to show as a figure.`;
  const parts: readonly string[] = PARTS[page as PageName];
  const part = params.get('part') ?? parts[0];
  if (!parts.includes(part)) return `That page has no part called ${quoted(part)}. It has ${listed(parts)}.`;
  if (params.has('kept') && !params.has('perm') && !params.has('partition'))
    return 'This link’s tree is kept in one browser only. Open it, and use Add to lecture.';
  const { refusal } = READERS[page as PageName](params);
  return refusal && damaged(refusal);
}
