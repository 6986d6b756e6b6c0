import type { Token } from 'markdown-it';
import { figureRefusal } from '../../../figures/readFigure.ts';
import { isFormula } from '../../../formats/lecture/formulas.ts';
import { lineOf, withChildren, type Flag, type Slide } from '../../../formats/lecture/lecture.ts';
import { formulaFault } from '../../widgets/Formula.tsx';
import { isInlinePicture, texOf } from '../../widgets/Markdown.tsx';
import { MOST_FIGURES } from './SlideView.tsx';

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

const known = new WeakMap<Slide, Flag[]>();

/** What is wrong with a slide, as far as its text alone tells. */
export function faultsOf(slide: Slide): Flag[] {
  if (!known.has(slide)) {
    const { heading, body, notes, figures, noteFigures, flags } = slide;
    const links = [...figures, ...noteFigures].flatMap(({ link, line }, i) => {
      const text =
        i < MOST_FIGURES || i >= figures.length
          ? figureRefusal(link)
          : `A slide has room for ${MOST_FIGURES} figures. Start another with ---.`;
      return text ? [{ line, text }] : [];
    });
    const tokens = withChildren([...heading, ...body, ...notes]).flatMap((token) => {
      const text = tokenFault(token);
      return text ? [{ line: lineOf(token), text }] : [];
    });
    known.set(
      slide,
      [...flags, ...tokens, ...links].sort((a, b) => a.line - b.line),
    );
  }
  return known.get(slide)!;
}
