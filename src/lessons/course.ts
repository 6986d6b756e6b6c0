import { writeLink } from '../formats/links/link.ts';
import type { Lesson, Screen } from './lesson.ts';

export interface NamedLesson extends Lesson {
  name: string;
}

const FILES = import.meta.glob<Lesson>('./[0-9]*.ts', { eager: true, import: 'default' });

/** A file called `3-permutations.ts` comes third, and its link is `#/learn/permutations`. */
export const LESSONS: NamedLesson[] = Object.keys(FILES)
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  .map((path) => ({ ...FILES[path], name: path.replace(/^\.\/\d+-|\.ts$/g, '') }));

/** Code counts screens from 0, and links from 1. */
export function screenLink({ name }: NamedLesson, index: number): string {
  return writeLink(`learn/${name}`, { screen: index === 0 ? undefined : index + 1 });
}

export function progressName({ name }: NamedLesson, { title }: Screen): string {
  return `${name}/${title}`;
}
