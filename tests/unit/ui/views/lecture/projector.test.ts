import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { readLecture } from '../../../../../src/formats/lecture/lecture.ts';
import { Markdown } from '../../../../../src/ui/widgets/Markdown.tsx';

const slideOf = (text) => readLecture(text).slides[0];
const [QUESTION, ANSWER] = ['#/explore?perm=1,2', '#/explore?perm=1,3,2'];

test.each([
  [`Note: The answer.\n${ANSWER}`, 3],
  [`notes:\n\nhttps://example.org/${ANSWER}`, 4],
  [`Note: ${ANSWER}`, 2],
])('the figure in %j belongs to the notes', (notes, line) => {
  const { figures, noteFigures } = slideOf(`${QUESTION}\n${notes}`);
  expect([figures, noteFigures]).toEqual([[{ link: QUESTION, line: 1 }], [{ link: ANSWER, line }]]);
});

test.each([
  '$$\nx = 3\n$$',
  '\n$$\nx = 3\n$$',
  '\n$$x = 3$$',
  '```\nthree\n```',
  '\n***',
  '\nThree.',
  '### Three',
  '- three',
  '> three',
  '\n| x |\n| - |\n| 3 |',
])('%j waits for the last item of the list before it', (after) => {
  const { body } = slideOf(`1. One\n2. Two\n${after}`);
  const afterList = (items) => renderToStaticMarkup(createElement(Markdown, { tokens: body, items })).split('</ol>')[1];
  for (const items of [0, 1]) expect(afterList(items)).toMatch(/^<[^>]*visibility:hidden/);
  expect(afterList(2)).toMatch(/^<(?![^>]*visibility)/);
});
