import type { Token } from 'markdown-it';
import {
  cloneElement,
  createElement,
  Fragment,
  type ComponentType,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isStepItem } from '../../formats/lecture/lecture.ts';
import { parseMarkdownLine } from '../../formats/lecture/markdown.ts';
import { Formula, formulaFault } from './Formula.tsx';
import styles from './formula.module.css';

/** Only a picture written into the text is shown, as the app fetches nothing from elsewhere. */
export function isInlinePicture(token: Token): boolean {
  return String(token.attrGet('src')).startsWith('data:image/');
}

const UNSEEN = { style: { visibility: 'hidden' } };

interface Props {
  tokens: Token[];
  /** Past this many, numbered items and all that follows them keep their room unseen. */
  items?: number;
  /** Sets each stretch of plain text, where a page has marks of its own. */
  Words?: ComponentType<{ text: string }>;
}

function leafOf(token: Token, Words: Props['Words']): ReactNode {
  const { type, content } = token;
  if (type === 'formula' || type === 'display') {
    const formula = formulaFault(content) ? (
      <code className="refusal">{content}</code>
    ) : (
      <Formula tex={type === 'display' ? `\\displaystyle ${content}` : content} />
    );
    return type === 'display' ? <span className={styles.display}>{formula}</span> : formula;
  }
  if (type === 'inline') return <Markdown tokens={token.children!} Words={Words} />;
  if (type === 'text' && Words) return <Words text={content} />;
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

function tagOf({ tag, hidden }: Token): ElementType | string {
  if (hidden) return Fragment;
  // The page has its own first heading.
  return /^h[12]$/.test(tag) ? 'h2' : /^h\d$/.test(tag) ? 'h3' : tag;
}

/** Parsed Markdown as elements, so that no text ever becomes HTML. */
export function Markdown({ tokens, items = Infinity, Words }: Props): ReactNode {
  const open: { token?: Token; children: ReactNode[] }[] = [{ children: [] }];
  let item = 0;
  for (const token of tokens) {
    if (token.nesting > 0) {
      open.push({ token, children: [] });
      continue;
    }
    const closed = token.nesting < 0 ? open.pop() : undefined;
    const opener = closed?.token ?? token;
    const node = closed ? createElement(tagOf(opener), propsOf(opener), ...closed.children) : leafOf(token, Words);
    // What follows a numbered list waits for its last item.
    const waiting = isStepItem(opener) ? item++ >= items : open.length === 1 && item > items && token.tag !== 'ol';
    open.at(-1)!.children.push(waiting ? cloneElement(node as ReactElement, UNSEEN) : node);
  }
  return createElement(Fragment, null, ...open[0].children);
}

/** The app's own sentences, as in a lesson or a law's reason. */
export function MarkdownLine({ text, Words }: { text: string } & Pick<Props, 'Words'>): ReactNode {
  return <Markdown tokens={parseMarkdownLine(text)} Words={Words} />;
}
