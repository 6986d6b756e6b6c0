import { expect, test } from 'vitest';
import { parseMarkdownLine } from '../../../../src/formats/lecture/formulas.ts';
import { texOf, withStopsInFormulas } from '../../../../src/ui/widgets/Markdown.tsx';

const spelt = (token) =>
  token.type === 'math_inline' ? `[${token.content}${texOf(token).stop ?? ''}]` : token.content;

test.each([
  ['a $u$, or $v$.', 'a [u,] or [v.]'],
  ['(as $n!$).', '(as [n!).]'],
  ['**$u$**; so', '[u;] so'],
  ['עץ $u$, או', 'עץ [u], או'],
  ['$u$ and $v$-th, too', '[u] and [v]-th, too'],
  [String.raw`$\unknown$, then`, String.raw`[\unknown], then`],
])('in %s, a formula takes the punctuation after it, if it can show it', (text, set) => {
  const [{ children }] = parseMarkdownLine(text);
  withStopsInFormulas(children);
  expect(withStopsInFormulas(children).map(spelt).join('')).toBe(set);
});
