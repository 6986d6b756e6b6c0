import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { readLecture, withChildren } from '../../../../src/formats/lecture/lecture.ts';
import { formulaFault } from '../../../../src/ui/widgets/Formula.tsx';
import { Markdown, texOf } from '../../../../src/ui/widgets/Markdown.tsx';

const slideOf = (text) => readLecture(text).slides[0];
const html = (tokens, props = {}) => renderToStaticMarkup(createElement(Markdown, { tokens, ...props }));
/** The words of some tokens, with ƒ for each formula that can be set. */
const words = (tokens, props = { answers: 'open' }) =>
  html(tokens, props)
    .replace(/<span dir="ltr"/g, 'ƒ<')
    .replace(/(\s|<[^>]*>)+/g, ' ')
    .trim();
const shown = (text) => readLecture(text).slides.map(({ heading, body }) => words([...heading, ...body]));

test.each([
  ['$$\n\\begin{gather}\na \\\\\n+ b\n\\end{gather}\n$$', 'ƒ'],
  ['So\n\\begin{align*}\na &= b\n- c\n\\end{align*}\nholds', 'So ƒ holds'],
  ['\\[\na\n+ b \\tag{2}\n\\] and \\(c\\), \\[d^2\\] in \\[1\\]', 'ƒ and ƒ , ƒ in [1]'],
  ['$$\na\n$$, so\n\nkept\n\n$$\nb\n$$', 'ƒ so kept ƒ'],
  ['So $$\na\n$$\n\nkept\n\n$$\nb\n$$', 'So ƒ kept ƒ'],
  ['> $$\n> a\n> $$\n\n- $$\n  b\n  + c\n  $$ too', 'ƒ ƒ too'],
  ['`$$a \\text{ if $b$}$$`', 'ƒ'],
  ['| $|T|$ | b |\n|-|-|\n| \\(a|b\\) | kept |\n|5$|6$|', 'ƒ b ƒ kept 5$ 6$'],
  [
    '\\newcommand{\\R}[2]{r^{#1}}\n\\DeclareMathOperator*{\\rk}{rk}\n\n$\\let\\e\\phi \\def\\f#1{#1} \\R12 \\rk\\e\\f3$',
    'ƒ',
  ],
  ['Please take\nnote: kept', 'Please take note: kept'],
  ['`<!-- a -->`\n\n```\n::: hint\n???\n```', '&lt;!-- a --&gt; ::: hint ???'],
  ['::: lemma\na\n::: proof\n- b\n:::\nc\n:::\nd', 'Lemma a Proof b c d'],
  [':::: {#a .theorem title="On $n$"} ::::\n```\n:::\n```\n::::', 'Theorem (On ƒ ) :::'],
  ['::: theorem Theorem 11\n:::\n::: Corollary 2\n:::\n::: proof Proof of 3\n:::', 'Theorem 11 Corollary 2 Proof of 3'],
])('%j is shown whole, with no flag', (text, expected) => {
  expect([shown(text), slideOf(text).flags]).toEqual([[expected], []]);
});

test.each([
  'a <!-- secret --> b',
  '<!-- secret --> a b',
  'a b\n<!--\n    secret\n-->',
  'a b\n???\nsecret',
  'a\n\n::: notes\nsecret\n:::\nb',
  '::: notes\n::: notes\n:::\nsecret\n:::\na b',
  'a\n\n  <aside class="notes">\n    secret\n  </aside>\n\nb',
  '- a b\nnote: secret',
  '| a | b |\n|-|-|\nnote: secret',
])('%j has a note', (text) => {
  expect([shown(text), words(slideOf(text).notes)]).toEqual([['a b'], 'secret']);
});

test('notes in a block end with it, and a figure in a comment is a note', () => {
  const { body, notes, figures, noteFigures } = slideOf('::: proof\na\n\nNote: b\n:::\nc\n<!--\n#/laws\n-->');
  expect([words(body), words(notes), figures]).toEqual(['Proof a c', 'b', []]);
  expect(noteFigures).toEqual([{ link: '#/laws', line: 8 }]);
});

test.each([
  ['---\n# c\ntags:\n- x\n\n...\na', ['a']],
  ['---\ntitle: One: two\nversion: 1.5\n---\na', ['a']],
  ['---\n## a\n\nAnswer: b\n\n---\nc', ['a Answer: b', 'c']],
  [
    '---\nmarp: true\nheadingDivider: [2]\n---\n<!-- n -->\n## a\n# b\n## c\n___\nd\n\n---\n## e',
    ['a b', 'c', 'd', 'e'],
  ],
  ['|a|\n---\nb\n***\nc', ['|a|', 'b c']],
  ['a\n<!--\n---\nb\n-->\n---\nc', ['a', 'c']],
  ['::: hint\n1. a\n---\n$$\nb\n---\nc\n$$', ['Hint a', '$$ b', 'c $$']],
])('%j has the slides %j', (text, slides) => {
  expect(shown(text)).toEqual(slides);
});

test.each([
  ['---\ntheme: x\n---\na', 1, 'theme'],
  ['---\ntitle: a: b\n---\na', 1, 'not valid YAML'],
  ['a\nb <!-- .element: class="x" -->', 2, 'directives'],
  ['a\n\n<style>\n\np {}\n</style>', 3, 'Styles'],
  ['| a |\n|-|\n| b | c |', 3, 'more cells'],
  ['a[^1]\n\n[^1]: Cayley', 3, 'not shown'],
  ['[Answer]: twelve', 1, 'not shown'],
  ['a\n::: hint\nb', 2, 'not closed'],
  ['a\n:::', 2, 'close no block'],
  ['::: columns\na\n:::', 1, 'plain text'],
])('%j is flagged', (text, line, cause) => {
  expect(slideOf(text).flags).toEqual([{ line, text: expect.stringContaining(cause) }]);
});

test('a macro lasts from its definition on, whichever slide is set first, and follows an edit', () => {
  const text = '$\\T$\n---\n$\\def\\T{a}$\n\n## Two\n---\n$\\T$';
  const formula = (slide) => texOf(withChildren(slide.body).at(-2));
  const { slides } = readLecture(text);
  expect(formulaFault(formula(slides[2]))).toBeUndefined();
  expect(formulaFault(formula(slides[0]))).toContain('\\T');
  expect(slides[1].title).toBe('Two');
  const edited = readLecture(text.replace('{a}', '{b}'), slides).slides;
  expect([edited[0] === slides[0], formula(edited[2]).macros]).toEqual([true, { '\\T': 'b' }]);
  expect(shown('---\nheader-includes:\n- \\newcommand{\\T}{a}\n---\n$\\T$')).toEqual(['ƒ']);
});

const PROBLEM = '#/laws\n1. a\n\n::: hint\n1. b\n#/explore\n:::\n2. c\n\n::: solution\nd\n:::';

test('hints and solutions take their turns among the items, with their figures', () => {
  const { body, items, figures } = slideOf(PROBLEM);
  const hidden = [0, 1, 2, 3, 4].map((items) => html(body, { items, answers: 'open' }).match(/hidden[^]*?>(\w)/)?.[1]);
  expect([items, hidden]).toEqual([4, ['a', 'H', 'c', 'S', undefined]]);
  expect(figures.map(({ after }) => after)).toEqual([undefined, 2]);
});

test.each([
  [undefined, '(0) a Hint c Solution'],
  ['open', '(0) a Hint b (1) c Solution d'],
  ['omitted', '(0) a c'],
])('a page with its answers %s', (answers, expected) => {
  expect(words(slideOf(PROBLEM).body, { answers, figure: (i) => `(${i})` })).toBe(expected);
});

test('a paragraph takes its direction from its words, and a formula runs from the left', () => {
  expect(html(slideOf('$n$ עלים').body)).toMatch(/^<p dir="auto"><span dir="ltr"/);
});

test('whatever marks are mixed, every plain word is on a slide or in its notes', () => {
  const marks = [
    '---',
    '::: hint',
    '::: notes',
    ':::',
    'Note:',
    '???',
    '<!--',
    '-->',
    '$$',
    '```',
    '#/laws',
    '',
    '1.',
    '>',
    '  ',
  ];
  const line = fc.tuple(fc.constantFrom(...marks), fc.constantFrom('\n', '\n', '\nWORD\n', ' '));
  const property = fc.property(fc.array(line, { size: 'medium', maxLength: 14 }), (lines) => {
    const text = `a\n${lines.flat().join('')}`;
    const parts = readLecture(text).slides.flatMap(({ heading, body, notes }) => [heading, body, notes]);
    const kept = parts
      .flat()
      .flatMap((token) => token.children ?? token)
      .map(({ content }) => content);
    expect(kept.join(' ').split('WORD').length).toBe(text.split('WORD').length);
    for (const tokens of parts) expect(tokens.reduce((depth, { nesting }) => depth + nesting, 0)).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
