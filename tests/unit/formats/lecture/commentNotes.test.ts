import { expect, test } from 'vitest';
import { readLecture, withChildren } from '../../../../src/formats/lecture/lecture.ts';
import { withoutCommentNotes } from '../../../../src/formats/lecture/markdown.ts';

const shown = (text) => readLecture(text).slides.map(({ body }) => withChildren(body).map(({ type }) => type));

test.each([
  '# A\n\n<!-- secret -->\n\nText',
  'Text <!-- secret $|x|$ --> goes on',
  '<!--\nsecret\n\n---\n\nsecret\n-->\n\n---\n\n# B',
  '1. One\n   <!-- secret\n   secret -->\n2. Two',
  '> Quoted <!-- secret\n> secret --> on',
  '<aside class="notes">secret</aside>',
  '---\nmarp: true\n---\n\n<!-- _class: lead -->\n<!-- secret -->\n# A',
  'Type `<!--` first. <!-- secret -->',
  'From `<style>` <!-- secret --> to `</style>`',
  '<!-- secret\n#/explore?n=5&seed=1\n-->',
])('the notes leave %j, and its slides stay', (text) => {
  expect(withoutCommentNotes(text)).not.toContain('secret');
  expect(shown(withoutCommentNotes(text))).toEqual(shown(text));
});

test('code, directives and the notes that are meant for readers stay', () => {
  const text = '`<!-- a -->`\n\n```\n<!-- b -->\n```\n\n<!-- _class: lead -->\n\nNote: For the handout.';
  expect(withoutCommentNotes(text)).toBe(text);
});

test('a Marp slide keeps its line ends, and has a subtitle under its title', () => {
  const tags = (text) => withChildren(readLecture(text).slides[0].body).map(({ tag, type }) => `${type} ${tag}`);
  const slide = '# Title\n## Subtitle\nName\nPlace';
  expect(tags(`---\nmarp: true\n---\n${slide}`)).toEqual(expect.arrayContaining(['heading_open h3', 'hardbreak br']));
  expect(tags(slide)).toContain('softbreak br');
});
