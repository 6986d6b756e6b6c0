// Fitting a picture to pages of a given height: by smaller type, and then by going on to further pages.
import { extent, greatest, max } from 'd3-array';
import { textWidth, type BoxMark, type Mark, type Picture } from './marks.ts';
import { pixelsAcross, pixelsDown, type Paper } from './paper.ts';
import { placed } from './sheet.ts';

/** The shares of the type size to try, in turn. Smaller type would be hard to read. */
const TYPE_SHARES = [1, 7 / 8, 3 / 4];
/** The room left above and below a cut. */
const MARGIN = 4;

function topAndBottomOf(mark: Mark): number[] {
  if (mark.kind === 'path') return extent(mark.lines.flat(), ({ y }) => y).map((y) => y ?? 0);
  const half = mark.kind === 'box' ? mark.height / 2 : mark.angle ? textWidth(mark.text, mark.size) : mark.size / 2;
  return [mark.y - half, mark.y + half];
}

/**
 * Cuts a picture where no mark lies across it, but for a frame too tall for a page, of which each page gets a part.
 * A stretch with no such place stays whole, even if it is too tall.
 */
export function cutIntoPages(picture: Picture, height: number): Picture[] {
  if (picture.height <= height) return [picture];
  const isTallFrame = (mark: Mark): mark is BoxMark => mark.kind === 'box' && mark.height > height - 2 * MARGIN - 1;
  const spans = picture.marks.map(topAndBottomOf);
  const uncut = spans.filter((_, i) => !isTallFrame(picture.marks[i]));
  const gaps: { from: number; to: number }[] = [];
  let reached = -Infinity;
  for (const [top, bottom] of uncut.sort(([a], [b]) => a - b)) {
    if (reached > 0 && top - reached >= 2) gaps.push({ from: reached, to: top });
    reached = Math.max(reached, bottom);
  }
  const pages: Picture[] = [];
  for (let top = 0; ;) {
    const below = gaps.filter(({ from }) => from > top + MARGIN);
    const within = below.filter(({ from }) => from + MARGIN <= top + height);
    // The widest gap low on the page is the least likely to part a heading from what it heads.
    const low = within.filter(({ from }) => from > top + height / 2).reverse();
    const gap = greatest(low, ({ from, to }) => Math.round(to - from)) ?? within.at(-1) ?? below[0];
    const last = !gap || picture.height - top <= height;
    const bottom = last ? picture.height : gap.from + MARGIN;
    const marks = picture.marks.flatMap((mark, i): Mark[] => {
      const [start, end] = spans[i];
      if (!isTallFrame(mark)) return (top === 0 || start >= top) && (last || start <= gap.from) ? [mark] : [];
      const [from, to] = [Math.max(start, top + 1), Math.min(end, bottom - 1)];
      return to - from > MARGIN ? [{ ...mark, y: (from + to) / 2, height: to - from }] : [];
    });
    pages.push({ width: picture.width, height: Math.ceil(bottom - top), marks: placed({ marks }, 0, -top) });
    if (last) break;
    top = gap.to - MARGIN;
  }
  // A picture that has to shrink in any case keeps its heading and caption with it.
  const tallest = max(pages, (page) => page.height)!;
  return tallest > height && picture.height - tallest < height / 2 ? [picture] : pages;
}

/**
 * The fewest pages, in the largest type that gives them. `draw` is given a page's size in pixels. The paper that comes
 * back has the type size that was used.
 */
export function fitToPages<Drawn extends { pages: Picture[] }>(
  asked: Paper,
  draw: (width: number, height: number) => Drawn,
): Drawn & { paper: Paper } {
  let best: (Drawn & { paper: Paper }) | undefined;
  for (const share of TYPE_SHARES) {
    const paper = share < 1 ? { ...asked, type: Math.round(2 * share * asked.type) / 2 } : asked;
    const drawn = { ...draw(pixelsAcross(paper), pixelsDown(paper)), paper };
    if (!best || drawn.pages.length < best.pages.length) best = drawn;
    if (best.pages.length === 1) break;
  }
  // What cannot be cut shrinks as a whole, and stands in the middle of the width.
  const tallest = max(best!.pages, ({ height }) => height)!;
  const room = pixelsDown(best!.paper);
  if (tallest <= room) return best!;
  const paper = { ...asked, type: Math.floor((10 * best!.paper.type * (room - 1)) / tallest) / 10 };
  const width = pixelsAcross(paper);
  const pages = best!.pages.map((page) => ({ ...page, width, marks: placed(page, (width - page.width) / 2, 0) }));
  return { ...best!, paper, pages };
}
