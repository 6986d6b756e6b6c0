import type { Token } from 'markdown-it';
import { figureRefusal } from '../../../figures/readFigure.ts';
import type { Slide } from '../../../formats/lecture/lecture.ts';
import { formulaFault } from '../../widgets/Formula.tsx';
import { isInlinePicture } from '../../widgets/Markdown.tsx';
import { MOST_FIGURES } from './SlideView.tsx';

export interface Fault {
  line: number;
  text: string;
}

/** `\[ … \]` or `\( … \)` round something like TeX. Markdown takes them for plain brackets. */
const LATEX_DELIMITERS = /(?<![\\`])\\[[(][^$]*?(\\[a-z]|[=^]|[^\\]_)[^$]*?\\[\])]/i;

/** A token's own line is that of its paragraph, and as many more as there are breaks before it. */
function tokenFaults(tokens: Token[], first: number): Fault[] {
  return tokens.flatMap((block) => {
    let line = first + (block.map?.[0] ?? 0);
    if (block.children && LATEX_DELIMITERS.test(block.content))
      return [{ line, text: 'A formula goes between $ and $, or $$ and $$, not between LaTeX’s brackets.' }];
    return (block.children ?? [block]).flatMap((token): Fault[] => {
      if (token.type.endsWith('break')) line++;
      const formula = (token.type === 'formula' || token.type === 'display') && formulaFault(token.content);
      if (formula) return [{ line, text: `This formula cannot be set. ${formula}` }];
      const fetched = token.type === 'image' && !isInlinePicture(token);
      return fetched
        ? [{ line, text: 'A picture from a file or a site is not shown, as a lecture fetches nothing.' }]
        : [];
    });
  });
}

const known = new WeakMap<Slide, Fault[]>();

/** What is wrong with a slide, as far as its text alone tells. */
export function faultsOf(slide: Slide): Fault[] {
  if (!known.has(slide)) {
    const { heading, body, notes, figures, noteFigures, line } = slide;
    const links = [...figures, ...noteFigures].flatMap(({ link, line }, i) => {
      const text =
        i < MOST_FIGURES || i >= figures.length
          ? figureRefusal(link)
          : `A slide has room for ${MOST_FIGURES} figures. Start another with ---.`;
      return text ? [{ line, text }] : [];
    });
    known.set(slide, [...tokenFaults([...heading, ...body, ...notes], line), ...links]);
  }
  return known.get(slide)!;
}
