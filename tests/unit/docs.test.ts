import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readLecture } from '../../src/formats/lecture/lecture.ts';
import * as library from '../../src/index.ts';

const manual = readFileSync('docs/library.md', 'utf8');
const examples = [...manual.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);

test.each(examples.map((code, i) => [i + 1, code]))('example %i of the library gives what it says', (_, code) => {
  expect.assertions(code.split('// →').length - 1);
  const body = code
    .replace(/import (\{[^}]*\}) from 'ranked-schroder-trees';/, 'const $1 = library;')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  new Function('library', 'expect', body)(library, expect);
});

test('every export of the library has an example', () => {
  expect(Object.keys(library).filter((name) => !new RegExp(`import .*\\b${name}\\b`).test(manual))).toEqual([]);
});

test.each([
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
])('the files that %s names exist', (page) => {
  const text = readFileSync(page, 'utf8');
  const linked = [...text.matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
  const named = [
    ...text.matchAll(/`((?:src|tests|core|exercises|lessons|formats|drawing|worker|store|ui)\/[\w/.]+\.\w+)`/g),
  ].map(([, path]) => path);
  const exists = (path) => ['.', 'src', 'tests/unit'].some((root) => existsSync(join(root, path)));
  expect([...linked, ...named].filter((path) => !exists(path))).toEqual([]);
});

test('the manual’s lecture has its theorem, its figure and its note, and nothing to flag', () => {
  const [, text] = /```markdown\n([^]*?)```/.exec(readFileSync('docs/teaching.md', 'utf8'));
  const [{ body, figures, notes, flags }] = readLecture(text).slides;
  expect([body[0].info, figures.length, notes.length > 0, flags]).toEqual(['theorem', 1, true, []]);
});
