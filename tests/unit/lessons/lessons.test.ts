import { describe, expect, test } from 'vitest';
import { mistakeIn, rightAnswer } from '../../../src/exercises/kind.ts';
import { LESSONS } from '../../../src/lessons/course.ts';
import { meaningOf } from '../../../src/lessons/terms.ts';

test('each lesson has a link of its own', () => {
  expect(new Set(LESSONS.map(({ name }) => name)).size).toBe(LESSONS.length);
  for (const { name } of LESSONS) expect(name).toMatch(/^[a-z][a-z\d-]*$/);
});

test('the lessons keep to one vocabulary', () => {
  const words = JSON.stringify(LESSONS, (_, value) => (typeof value === 'bigint' ? undefined : value));
  expect(words.match(/branch \d|\bposition|adds? a leaf|take back|Catalogue|Practice/gi)).toBeNull();
});

test('no lesson but the last says that it is', () => {
  const told = LESSONS.slice(0, -1).flatMap(({ screens }) =>
    screens.flatMap(({ text, explanation }) => [text, explanation]),
  );
  expect(told.join()).not.toMatch(/(last|final) lesson/);
});

describe.each(LESSONS)('$title', ({ screens, terms }) => {
  test('has screens, with different titles', () => {
    expect(screens.length).toBeGreaterThan(0);
    expect(new Set(screens.map(({ title }) => title)).size).toBe(screens.length);
  });

  test.each(screens)('$title: its terms are known, and one answer is right', ({ text, ask, explanation }) => {
    const hints = [...(ask.options ?? []).map(({ hint }) => hint), ...Object.values(ask.hints ?? {}), ask.otherwise];
    for (const line of [...text, ...explanation, ask.question, ...hints].filter(Boolean)) {
      for (const [, term] of line.matchAll(/\[(.*?)\]/g)) expect(meaningOf(term, terms), term).toBeDefined();
    }
    if (ask.options) expect(ask.options.filter(({ right }) => right)).toHaveLength(1);
    if (ask.hints) expect(ask.hints).not.toHaveProperty(String(ask.answer));
    if (ask.kind === 'moves') expect(ask.tree.model).toBe('strong');
    else expect(mistakeIn(ask, rightAnswer(ask))).toBeUndefined();
    if (ask.options) expect(new Set(ask.options.map(({ label }) => label)).size).toBe(ask.options.length);
  });
});
