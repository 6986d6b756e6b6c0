// The blocks of a lecture, which are fenced with colons as in Pandoc.
import type { Token } from 'markdown-it';

const STATEMENTS = ['theorem', 'lemma', 'proposition', 'corollary', 'definition', 'example'];
export const BLOCKS = [...STATEMENTS, 'proof', 'hint', 'solution', 'notes'];
const NAMES_ITSELF = new RegExp(`\\b(${BLOCKS.join('|')})\\b|^\\p{L}+ \\d`, 'iu');

/** Reads what follows the colons: `theorem Theorem 11`, or `{.theorem title="Cayley"}`. An unknown kind is empty. */
export function blockOf(written: string): { kind: string; title: string } {
  const [, attributes = '', word = '', rest] = /^(?:\{((?:"[^"]*"|[^"}])*)\}|(\S+))?\s*(.*)/.exec(written)!;
  const names = `${word} ${attributes.replace(/"[^"]*"/g, '')}`.toLowerCase().split(/[\s.]+/);
  const kind = names.find((name) => BLOCKS.includes(name)) ?? '';
  const given = /\b(?:title|name)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/.exec(attributes || (rest[0] === '{' ? rest : ''));
  const title = given?.slice(1).join('') ?? rest.replace(/^\(([^()]*)\)$/, '$1');
  const name = kind.replace(/./, (letter) => letter.toUpperCase());
  if (!kind || kind === 'notes' || NAMES_ITSELF.test(title)) return { kind, title };
  return { kind, title: /^($|\d[\d.]*($| \())/.test(title) ? `${name} ${title}`.trim() : `${name} (${title})` };
}

/** Whether a token opens a hint or a solution, which is shown only when it is asked for. */
export function isAnswer({ type, info }: Token): boolean {
  return type === 'block_open' && (info === 'hint' || info === 'solution');
}
