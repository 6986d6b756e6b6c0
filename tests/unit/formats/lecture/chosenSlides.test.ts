import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerptOf, readChosenSlides, writeChosenSlides } from '../../../../src/formats/lecture/chosenSlides.ts';
import { readLecture, withChildren } from '../../../../src/formats/lecture/lecture.ts';

test('a list of slides is read in its order, and written back in runs', () => {
  expect(readChosenSlides('9, 1,3 – 5,4,8-7', 9)).toEqual([8, 0, 2, 3, 4, 7, 6]);
  expect(writeChosenSlides([8, 0, 2, 3, 4, 7, 6])).toBe('9,1,3-5,8,7');
  const lists = fc.uniqueArray(fc.nat(11), { minLength: 1 });
  fc.assert(
    fc.property(lists, (chosen) => void expect(readChosenSlides(writeChosenSlides(chosen), 12)).toEqual(chosen)),
    { seed: 1 },
  );
});

test.each([
  ['1,x', '“x” is no slide'],
  ['', 'is no slide'],
  ['0', 'slides 1 to 9'],
  ['2-99999999999', 'slides 1 to 9'],
])('the list %j is refused', (list, message) => expect(() => readChosenSlides(list, 9)).toThrow(message));

test('chosen slides keep the settings, macros and pictures that they need, and nothing else of the rest', () => {
  const lecture = readLecture(
    [
      '---\nmarp: true\n---\n# Secret\n\n$\\newcommand{\\T}[1]{T_{#1}}$ ![a][private]',
      '## Shown\n\n$\\T{n}$ ![b][Dot]',
      '## Last\n\n[dot]: data:image/png;base64,AAAA\n[private]: data:image/png;base64,BBBB',
    ].join('\n\n---\n\n'),
  );
  const { text, slides } = excerptOf(lecture, [1]);
  expect(slides.map(({ title }) => title)).toEqual(['Shown']);
  expect(text).toMatch(/^---\nmarp: true\n---\n/);
  expect(text).not.toMatch(/Secret|BBBB/);
  const partOf = (type) => withChildren(slides[0].body).find((token) => token.type === type);
  expect(partOf('math_inline').meta.macros).toEqual({ '\\T': 'T_{#1}' });
  expect(partOf('image').attrGet('src')).toBe('data:image/png;base64,AAAA');
});
