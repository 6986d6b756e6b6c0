import { expect, test } from 'vitest';
import { excerptOf } from '../../../../src/formats/lecture/chosenSlides.ts';
import { readLecture, withChildren } from '../../../../src/formats/lecture/lecture.ts';
import { withPictureData, withPictureNames } from '../../../../src/formats/lecture/pictureNames.ts';

const [ONE, TWO] = ['a+/A', 'b+/B'].map((letters) => `data:image/png;base64,${letters.repeat(100_000)}==`);

test('a text with names for its pictures is short, and gives the same text back', () => {
  const text = `![a](${ONE}) ![b](${TWO}) ![a](${ONE}) ![c](data:image/png;base64,AAAA)`;
  const short = withPictureNames(text);
  expect(short.length).toBeLessThan(200);
  expect(withPictureData(short)).toBe(text);
});

test('a letter that is typed straight after a name stays in sight', () => {
  const typed = `${withPictureNames(ONE)}a`;
  expect(withPictureNames(withPictureData(typed))).toBe(typed);
});

test('slides have the data of their pictures, in code and in an excerpt too', () => {
  const lecture = readLecture(`![a][one] \`${TWO}\`\n\n---\n\n[one]: ${ONE}`);
  const partOf = (type) => withChildren(lecture.slides[0].body).find((token) => token.type === type);
  expect([partOf('image').attrGet('src'), partOf('code_inline').content]).toEqual([ONE, TWO]);
  expect(excerptOf(lecture, [0]).text).toContain(ONE);
});
