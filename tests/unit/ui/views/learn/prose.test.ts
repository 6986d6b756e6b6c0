import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { LESSONS } from '../../../../../src/lessons/course.ts';
import { STATISTIC_NAMES } from '../../../../../src/statistics/all.ts';
import { reasonOf } from '../../../../../src/statistics/laws/all.ts';
import { pointsOf } from '../../../../../src/statistics/laws/knownLaw.ts';
import { OwnTerms, ProseLine } from '../../../../../src/ui/views/learn/Prose.tsx';
import { MarkdownLine } from '../../../../../src/ui/widgets/Markdown.tsx';

const marked = (text, terms) =>
  renderToStaticMarkup(createElement(OwnTerms, { value: terms }, createElement(ProseLine, { text })));
const wordsOf = (html) => html.replace(/<span[^>]*role="tooltip".*?<\/span>|<[^>]*>/g, '');

test.each(LESSONS)('$title keeps every word, term and stress', ({ screens, terms }) => {
  const lines = screens.flatMap(({ text, ask, explanation }) => [
    ...text,
    ...explanation,
    ...(ask.options ?? []).flatMap(({ label, hint }) => [label, hint]),
    ...Object.values(ask.hints ?? {}),
    ask.question,
    ask.otherwise,
  ]);
  for (const line of lines.filter((line) => typeof line === 'string')) {
    const html = marked(line, terms);
    expect(wordsOf(html)).toBe(renderToStaticMarkup(line.replace(/\*\*|[[\]]/g, '')));
    expect(html.split(/class="_term_/).length, line).toBe(line.split('[').length);
    expect(html.split(/<\/?strong>/).length, line).toBe(line.split('**').length);
  }
});

test('a row of numbers stays together, inside a stress too', () => {
  expect(marked('**Take 2 | 1 3** <b>').replace(/_(unbroken|spaced)_\w+/g, '$1')).toBe(
    '<strong>Take <span class="unbroken spaced">2 | 1 3</span></strong> &lt;b&gt;',
  );
});

test('no sign in a law’s reason is taken for a mark', () => {
  for (const text of ['strong', 'weak'].flatMap((model) =>
    STATISTIC_NAMES.flatMap((name) => pointsOf(reasonOf(model, name))),
  ))
    expect(renderToStaticMarkup(createElement(MarkdownLine, { text }))).toBe(renderToStaticMarkup(text));
});
