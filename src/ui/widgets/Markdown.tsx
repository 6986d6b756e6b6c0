import type { Token } from 'markdown-it';
import { createElement, Fragment, type ComponentType, type ReactNode } from 'react';
import { isAnswer } from '../../formats/lecture/blocks.ts';
import { isFormula, parseMarkdownLine, type Macros } from '../../formats/lecture/formulas.ts';
import { useOpenedHints } from '../../store/reader.ts';
import { Formula, formulaFault, type Tex } from './Formula.tsx';
import formulaStyles from './formula.module.css';
import styles from './markdown.module.css';

/** Only a picture written into the text is shown, as the app fetches nothing from elsewhere. */
export function isInlinePicture(token: Token): boolean {
  return String(token.attrGet('src')).startsWith('data:image/');
}

export function texOf({ type, content, meta }: Token): Tex {
  return {
    tex: content,
    display: type === 'display',
    macros: meta?.macros as Macros | undefined,
    stop: meta?.stop as string | undefined,
  };
}

/** A copy of a line, in which each formula has the punctuation that follows it, even past the end of an emphasis. */
export function withStopsInFormulas(line: Token[]): Token[] {
  // A formula runs from the left, so in Hebrew or Arabic its end is on the wrong side for a stop.
  if (line.some(({ content }) => /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(content))) return line;
  const tokens = line.map((token): Token => Object.create(token));
  let formula: Token | undefined;
  for (const token of tokens) {
    const { type, content, nesting } = token;
    if (nesting < 0 || (type === 'text' && !content)) continue;
    const stop = type === 'text' && /^[.,;:!?…)\]’”»]+/.exec(content)?.[0];
    if (formula && stop) {
      formula.meta = { ...formula.meta, stop };
      token.content = content.slice(stop.length);
    }
    formula = type === 'math_inline' && content.trim() && !formulaFault(texOf(token)) ? token : undefined;
  }
  return tokens;
}

interface Props {
  tokens: Token[];
  /** Past this many, numbered items, hints, solutions and all that follows them keep their room unseen. */
  items?: number;
  /** Hints and solutions are each folded, unless they are all open or all left out. */
  answers?: 'open' | 'omitted';
  /** Tells this text from others, so that the hints that a reader opens in it are remembered. */
  id?: number;
  /** Draws a figure that is `inText`, given its place among the slide's figures, or among those of its notes. */
  figure?(index: number): ReactNode;
  /** Sets each stretch of plain text, where a page has marks of its own. */
  Words?: ComponentType<{ text: string }>;
}

/** What is folded is not there, so its figures do no work and a search of the page gives nothing away. */
function Folded({ id, name, children, ...props }: { id: string; name: ReactNode; children: ReactNode }): ReactNode {
  const open = useOpenedHints((opened) => opened[id] === true);
  return (
    <details {...props} open={open} onToggle={(event) => useOpenedHints.setState({ [id]: event.currentTarget.open })}>
      <summary>{name}</summary>
      {open && children}
    </details>
  );
}

function blockOf(token: Token, [name, ...children]: ReactNode[], { answers, id }: Props, style?: object): ReactNode {
  if (!token.info || token.info === 'notes')
    return createElement('div', { style, className: styles.plain }, name, ...children);
  const props = { style, className: styles.block, 'data-block': token.info };
  const inside = createElement('div', { className: styles.inside }, ...children);
  if (!isAnswer(token) || answers === 'open') return createElement('div', props, <div dir="auto">{name}</div>, inside);
  if (answers === 'omitted') return null;
  return (
    <Folded {...props} id={`${id} ${token.map![0]}`} name={name}>
      {inside}
    </Folded>
  );
}

function leafOf(token: Token, { Words, figure }: Props): ReactNode {
  const { type, content } = token;
  if (isFormula(token)) {
    if (!content.trim()) return null;
    const tex = texOf(token);
    const formula = formulaFault(tex) ? <code className="refusal">{content}</code> : <Formula {...tex} />;
    return tex.display ? <span className={formulaStyles.display}>{formula}</span> : formula;
  }
  if (type === 'inline') return <Markdown tokens={withStopsInFormulas(token.children!)} Words={Words} />;
  if (type === 'figure') return figure?.(token.meta!.index as number);
  if (type === 'text' && Words) return <Words text={content} />;
  if (type === 'image')
    return isInlinePicture(token) ? <img src={String(token.attrGet('src'))} alt={content} /> : `[${content}]`;
  if (type === 'fence' || type === 'code_block') return <pre>{content}</pre>;
  if (token.tag === 'hr') return <hr />;
  return { code_inline: <code>{content}</code>, softbreak: ' ', hardbreak: <br /> }[type] ?? content;
}

function propsOf(token: Token): object {
  if (/^t[hd]$/.test(token.tag)) return { style: { textAlign: token.attrGet('style')?.toString().split(':')[1] } };
  if (token.tag === 'ol') return { start: token.attrGet('start') ?? undefined };
  if (token.tag !== 'a') return {};
  const href = String(token.attrGet('href'));
  return href.startsWith('#') ? { href } : { href, target: '_blank', rel: 'noreferrer' };
}

function tagOf({ tag }: Token): string {
  // The page has its own first heading.
  return /^h[12]$/.test(tag) ? 'h2' : /^h\d$/.test(tag) ? 'h3' : tag;
}

/** Parsed Markdown as elements, so that no text ever becomes HTML. */
export function Markdown(props: Props): ReactNode {
  const { tokens, items = Infinity } = props;
  const waits = (token?: Token): boolean => Number(token?.meta?.after) > items;
  const open: { token?: Token; children: ReactNode[] }[] = [{ children: [] }];
  for (const next of tokens) {
    if (next.nesting > 0) {
      open.push({ token: next, children: [] });
      continue;
    }
    const { token = next, children } = next.nesting < 0 ? open.pop()! : {};
    const parent = open.at(-1)!;
    const style = waits(token) && !waits(parent.token) ? { visibility: 'hidden' as const } : undefined;
    // An outermost paragraph, list or table runs in the direction of its first word.
    const dir = token.block && (!parent.token || parent.token.type === 'block_open') ? 'auto' : undefined;
    let node: ReactNode;
    if (children && token.type === 'block_open') node = blockOf(token, children, props, style);
    else if (children && !token.hidden)
      node = createElement(tagOf(token), { style, dir, ...propsOf(token) }, ...children);
    else {
      node = children ? createElement(Fragment, null, ...children) : leafOf(token, props);
      if (style && node) node = <div style={style}>{node}</div>;
    }
    parent.children.push(node);
  }
  return createElement(Fragment, null, ...open[0].children);
}

/** The app's own sentences, as in a lesson or a law's reason. */
export function MarkdownLine({ text, Words }: { text: string } & Pick<Props, 'Words'>): ReactNode {
  return <Markdown tokens={parseMarkdownLine(text)} Words={Words} />;
}
