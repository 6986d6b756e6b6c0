import type { Token } from 'markdown-it';
import { cached } from '../../../core/cache.ts';
import { figureRefusal } from '../../../figures/readFigure.ts';
import { isFormula } from '../../../formats/lecture/formulas.ts';
import { lineOf, withChildren, type Flag, type Slide } from '../../../formats/lecture/lecture.ts';
import { formulaFault } from '../../widgets/Formula.tsx';
import { isInlinePicture, texOf } from '../../widgets/Markdown.tsx';

const MOST_FIGURES = 2;

function tokenFault(token: Token): string | undefined {
  const { type, content } = token;
  if (isFormula(token)) {
    const fault = formulaFault(texOf(token));
    if (fault) return `This formula cannot be set. ${fault}`;
    if (/\\(eq)?ref\b/.test(content))
      return 'A reference to a label is left blank. Give the formula a \\tag, and write that.';
  }
  if (type === 'image' && !isInlinePicture(token))
    return 'A picture from a file or a site is not shown, as a lecture fetches nothing. Paste or drop it here.';
  if (type !== 'text') return undefined;
  if (content.includes('<!--')) return 'This comment is shown. Start it on a line of its own, and close it with -->.';
  if (content.includes('$$')) return 'This formula is not closed. End it with $$.';
  if (/<\/?[a-z]+\d?( +[\w-]+=[^<>]*| *\/)?>/.test(content)) return 'HTML is shown as it is written.';
}

/** What is wrong with a slide, as far as its text alone tells. */
export const faultsOf = cached(({ heading, body, notes, figures, noteFigures, flags }: Slide): Flag[] => {
  const tooMany = `A slide has room for ${MOST_FIGURES} figures. Start another with ---.`;
  const found = [
    ...flags,
    ...withChildren([...heading, ...body, ...notes]).map((token) => ({ line: lineOf(token), text: tokenFault(token) })),
    ...figures.map(({ link, line }, i) => ({ line, text: i < MOST_FIGURES ? figureRefusal(link) : tooMany })),
    ...noteFigures.map(({ link, line }) => ({ line, text: figureRefusal(link) })),
  ];
  return found.filter((flag): flag is Flag => flag.text !== undefined).sort((a, b) => a.line - b.line);
});
