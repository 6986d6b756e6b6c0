import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLecture, withChildren } from '../../../../src/formats/lecture/lecture.ts';
import { hasNotes, withoutNotes } from '../../../../src/formats/lecture/withoutNotes.ts';

const shown = ({ slides }) =>
  slides.map(({ heading, body, items, figures }) => [
    withChildren([...heading, ...body]).map(({ type, content, attrs, meta }) =>
      type === 'inline' ? type : [type, content, attrs, meta?.macros],
    ),
    items,
    figures.map(({ link }) => link),
  ]);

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
  '# A\nText\nNote: secret\n\n- secret\n\n#/explore?n=5&seed=secret\n\n---\n\n# B\n\n???\nsecret',
  'Notes: secret\n\n---\n\n# B',
  '::: proof\nText\n\nNote: secret\n::: hint\nsecret\n:::\nsecret\n:::\n\nAfter',
  '::: notes secret\nsecret\nNote: secret\n:::\nAfter\n\n::: {.notes}\nsecret\n\n---\n\n# B',
  '1. One\n\n   ::: notes\n   secret\n   :::\n2. Two',
  '::: proof\nText\n::: notes\nsecret\n\n---\n\n::: lemma\nNote: secret',
  '---\nmarp: true\nheadingDivider: 2\n---\n# A\nNote: secret\n\n## B\nNote: secret\n\n***\nC',
  'Note: secret $\\newcommand{\\N}{x}$\n\n---\n\n$\\N$',
  '[A][a]\n\nNote: [B][b]\n\n[a]: https://example.org/a\n[b]: https://example.org/secret',
])('the notes leave %j, and its slides stay', (text) => {
  const given = withoutNotes(readLecture(text));
  expect(given.text).not.toContain('secret');
  expect(given.slides.filter(hasNotes)).toEqual([]);
  expect(shown(given)).toEqual(shown(readLecture(text)));
});

test.each(['paper', 'problems'])('the slides of %s are the same without their notes', (name) => {
  const lecture = readLecture(readFileSync(`src/ui/views/lecture/${name}.md`, 'utf8'));
  expect(shown(withoutNotes(lecture))).toEqual(shown(lecture));
  expect(withoutNotes(lecture).slides.filter(hasNotes)).toEqual([]);
});

test('a background picture of Marp is flagged, and leaves the slide its title', () => {
  const [{ title, body, flags }] = readLecture('![bg right:40%](x.png)\n\n# Title').slides;
  expect([title, body, flags.map(({ line }) => line)]).toEqual(['Title', [], [1]]);
});

test('code and directives stay', () => {
  const text = '`<!-- a -->`\n\n```\n<!-- b -->\nNote: c\n```\n\n<!-- _class: lead -->\n\n';
  expect(withoutNotes(readLecture(`${text}Note: secret`)).text).toContain(text);
});

test('a Marp slide keeps its line ends, and has a subtitle under its title', () => {
  const tags = (text) => withChildren(readLecture(text).slides[0].body).map(({ tag, type }) => `${type} ${tag}`);
  const slide = '# Title\n## Subtitle\nName\nPlace';
  expect(tags(`---\nmarp: true\n---\n${slide}`)).toEqual(expect.arrayContaining(['heading_open h3', 'hardbreak br']));
  expect(tags(slide)).toContain('softbreak br');
});

test('whatever marks are mixed, the words that stay are those of the slides', () => {
  const marks = '---,::: hint,::: notes,:::,Note:,???,<!--,-->,$$,```,#/laws,,1.,>,  '.split(',');
  const line = fc.tuple(fc.constantFrom(...marks), fc.constantFrom('\n', '\n', '\nW\n', ' '));
  const wordsOf = (text) => text.match(/W\d+/g) ?? [];
  const onSlides = ({ slides }) =>
    slides
      .map(({ heading, body }) => [...heading, ...body].flatMap((token) => token.children ?? token))
      .map((tokens) => tokens.flatMap(({ content }) => wordsOf(content)));
  const property = fc.property(fc.array(line, { size: 'medium', maxLength: 14 }), (lines) => {
    const lecture = readLecture(`a\n${lines.flat().join('')}`.replace(/W/g, (_, place) => `W${place}`));
    const given = withoutNotes(lecture);
    expect(wordsOf(given.text)).toEqual(onSlides(lecture).flat());
    expect(onSlides(given)).toEqual(onSlides(lecture));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
