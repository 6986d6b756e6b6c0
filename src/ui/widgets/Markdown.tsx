import type { Token } from 'markdown-it';
import { createElement, Fragment, type ReactNode } from 'react';
import { isStepItem } from '../../formats/lecture/lecture.ts';
import { Formula, formulaFault } from './Formula.tsx';

/** Only a picture written into the text is shown, as the app fetches nothing from elsewhere. */
export function isInlinePicture(token: Token): boolean {
  return String(token.attrGet('src')).startsWith('data:image/');
}

function leafOf(token: Token): ReactNode {
  const { type, content } = token;
  if (type === 'formula' || type === 'display') {
    const formula = formulaFault(content) ? <code className="refusal">{content}</code> : <Formula tex={content} />;
    return type === 'display' ? <span className="display">{formula}</span> : formula;
  }
  if (type === 'inline') return <Markdown tokens={token.children!} />;
  if (type === 'image')
    return isInlinePicture(token) ? <img src={String(token.attrGet('src'))} alt={content} /> : `[${content}]`;
  if (type === 'fence' || type === 'code_block') return <pre>{content}</pre>;
  return { code_inline: <code>{content}</code>, softbreak: ' ', hardbreak: <br />, hr: <hr /> }[type] ?? content;
}

function propsOf(token: Token): object {
  if (token.tag === 'ol') return { start: token.attrGet('start') ?? undefined };
  if (token.tag !== 'a') return {};
  const href = String(token.attrGet('href'));
  return href.startsWith('#') ? { href } : { href, target: '_blank', rel: 'noreferrer' };
}

/** Parsed Markdown as elements, so that no text ever becomes HTML. Past the first `items`, numbered items keep their room unseen. */
export function Markdown({ tokens, items = Infinity }: { tokens: Token[]; items?: number }): ReactNode {
  const open: { token?: Token; children: ReactNode[] }[] = [{ children: [] }];
  let item = 0;
  for (const token of tokens) {
    if (token.nesting > 0) open.push({ token, children: [] });
    else if (token.nesting === 0) open.at(-1)!.children.push(leafOf(token));
    else {
      const { token: opener, children } = open.pop()!;
      // What follows a numbered list waits for its last item.
      const waiting = isStepItem(opener!) ? item++ >= items : open.length === 1 && item > items && token.tag !== 'ol';
      // The page has its own first heading.
      const tag = opener!.hidden
        ? Fragment
        : /^h\d$/.test(token.tag)
          ? Number(token.tag[1]) < 3
            ? 'h2'
            : 'h3'
          : token.tag;
      open
        .at(-1)!
        .children.push(
          createElement(tag, waiting ? { style: { visibility: 'hidden' } } : propsOf(opener!), ...children),
        );
    }
  }
  return createElement(Fragment, null, ...open[0].children);
}
