import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_LECTURE_BYTES, MAX_SLIDES, readLecture } from '../../../../src/formats/lecture/lecture.ts';
import { lectureLink, packLecture, unpackLecture } from '../../../../src/formats/lecture/packing.ts';
import { refusal } from '../../support/refusal.ts';

const TEXT = `# Trees that remember

There are $t_n = n!/2$ of them, at $5 or $6 each.

1. A numbered list appears
   1. with its inner list
2. an item at a time.

- A bullet does not.

Note: this is for readers.

---

## Where can 6 go?

#/explore?perm=4,1,2,5,3,8,6,7&at=5&ask=1
https://example.org/trees/#/laws?n=12&part=why
`;
const flat = (tokens) => tokens.flatMap((token) => token.children ?? token);
const contents = (tokens, type) =>
  flat(tokens)
    .filter((token) => token.type === type)
    .map(({ content }) => content);

test.each([
  ['as written', TEXT, 0],
  ['from Windows', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 0],
  ['with front matter', `---\nmarp: true\nversion: 1\n---\n${TEXT}`, 4],
])('a lecture %s has its slides, steps, formulas, notes and figures', (_, text, shift) => {
  const { title, slides } = readLecture(text);
  expect([title, slides.map(({ items }) => items)]).toEqual(['Trees that remember', [2, 0]]);
  expect(contents(slides[0].body, 'math_inline')).toEqual(['t_n = n!/2']);
  expect(contents(slides[0].notes, 'text')).toEqual(['this is for readers.']);
  expect(slides[1].figures).toEqual([
    { link: '#/explore?perm=4,1,2,5,3,8,6,7&at=5&ask=1', line: 17 + shift },
    { link: '#/laws?n=12&part=why', line: 18 + shift },
  ]);
});

test('code hides dividers, notes and figures, and a displayed formula hides list marks', () => {
  const { slides } = readLecture(
    '```\n---\nNote: no\n#/laws\n```\n\n$$\na\n+ b\n= c\n$$\n\nhttps://example.org/#/other',
  );
  expect(slides).toMatchObject([{ figures: [], notes: [] }]);
  expect(contents(slides[0].body, 'display')).toEqual(['\na\n+ b\n= c\n']);
});

test('HTML and script links stay text', () => {
  const written = '<img src=x onerror=alert(1)> [a](javascript:alert(1)) <script>b</script>';
  const [{ body }] = readLecture(written).slides;
  expect(contents(body, 'text').join('')).toBe(written);
});

test('any text comes back from its link, which is plain deflate', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', size: 'large' }), (text) => {
    expect(inflateRawSync(Buffer.from(packLecture(text), 'base64url')).toString()).toBe(text);
    expect(unpackLecture(deflateRawSync(text).toString('base64url'))).toBe(text.replace(/^\ufeff/, ''));
  });
  fc.assert(property, { seed: 1 });
});

test('a link of version 1 keeps its text', () => {
  expect(unpackLecture('U1YIKUpNLebi0tXV5eJS1s9JLC8GAA')).toBe('# Trees\n\n---\n\n#/laws');
});

test.each([
  ['a cut link', () => unpackLecture(packLecture(TEXT).slice(0, 40)), 'damaged or cut off'],
  ['rubbish', () => unpackLecture('%%%'), 'damaged or cut off'],
  [
    'a link that unpacks without end',
    () => unpackLecture(deflateRawSync(Buffer.alloc(5e7, 97)).toString('base64url')),
    'too long',
  ],
  ['a long text', () => readLecture('é'.repeat(MAX_LECTURE_BYTES / 2 + 1)), '1,000,000 bytes'],
  ['too many slides', () => readLecture('a\n---\n'.repeat(MAX_SLIDES + 1)), '501 slides'],
  ['a later version', () => readLecture('---\nversion: 2\n---\na'), 'version 2'],
  ['too much for a link', () => lectureLink(fc.sample(fc.uuid(), { seed: 1, numRuns: 5000 }).join()), 'as a file'],
])('%s is refused with the cause', (_, act, words) => {
  expect(refusal(act).message).toContain(words);
});

test('a list with stars comes an item at a time only in a Marp deck', () => {
  const itemsOf = (text) => readLecture(text).slides[0].items;
  expect(['* a\n* b', '---\nmarp: true\n---\n* a\n* b', '---\nmarp: true\n---\n- a'].map(itemsOf)).toEqual([0, 2, 0]);
});
