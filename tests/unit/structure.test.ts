import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder, ending) => readdirSync(folder, { recursive: true }).filter((name) => ending.test(name));

test('no import leads round in a circle, even one of types alone', () => {
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^'?]+\.tsx?)/g)].map(([, path]) =>
      join(dirname(file), path),
    );
  const left = new Map(filesIn('src', /\.tsx?$/).map((name) => [join('src', name), importsOf(join('src', name))]));
  expect([...left.values()].flat().length).toBeGreaterThan(left.size);
  for (let before; before !== left.size;) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test('each folder of unit tests is a folder of the source', () => {
  const folders = new Set(filesIn('tests/unit', /\.test\.ts$/).map(dirname));
  expect([...folders].filter((folder) => !existsSync(join('src', folder)))).toEqual([]);
});
