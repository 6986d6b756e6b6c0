// A link's `slides=1,3-5` chooses some of a lecture's slides, in that order. Here they are counted from 0.
import { InputError } from '../../core/inputError.ts';
import { quoted } from '../../core/words.ts';
import { readFrontMatter } from './frontMatter.ts';
import { readLecture, type Lecture } from './lecture.ts';
import { withPictureData } from './pictureNames.ts';

/** A slide that is named twice comes at its first place. Throws an InputError if the list cannot be read. */
export function readChosenSlides(list: string, count: number): number[] {
  const chosen = new Set<number>();
  for (const word of list.replace(/\s*[-–]\s*/g, '-').match(/[^\s,]+/g) ?? [list]) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
    if (!from) throw new InputError(`It should list slides as in 1,3-5, and ${quoted(word)} is no slide or range.`);
    const missing = [from, to].find((number) => Number(number) < 1 || Number(number) > count);
    if (missing)
      throw new InputError(`It asks for slide ${quoted(missing)}, and the lecture has slides 1 to ${count}.`);
    const by = Number(from) <= Number(to) ? 1 : -1;
    for (let number = Number(from); number !== Number(to) + by; number += by) chosen.add(number - 1);
  }
  return [...chosen];
}

export function writeChosenSlides(chosen: number[]): string {
  const follows = (i: number): boolean => chosen[i] === chosen[i - 1] + 1;
  return chosen
    .map((slide, i) => (!follows(i) ? `,${slide + 1}` : follows(i + 1) ? '' : `-${slide + 1}`))
    .join('')
    .slice(1);
}

/** Some slides as a lecture of their own. It keeps the front matter, and the macros and pictures that they rely on. */
export function excerptOf({ text, slides, references = {} }: Lecture, chosen: number[]): Lecture {
  const front = readFrontMatter(text);
  let defined = front.macros;
  const sources = chosen.map((i) => {
    const { source, macros } = slides[i];
    const missing = Object.entries(macros.before).filter(([name, body]) => defined[name] !== body);
    defined = macros.after;
    const definitions = missing.map(([name, body]) => `\\newcommand{${name}}{${body}}`).join(' ');
    return `${definitions && `$$${definitions}$$\n\n`}${source.replace(/^\n+/, '').trimEnd()}`;
  });
  const body = sources.join('\n\n---\n\n');
  const labels = body.toUpperCase().replace(/\s+/g, ' ');
  const borrowed = Object.entries(references)
    .filter(([label]) => labels.includes(`[${label}]`) && !labels.includes(`[${label}]:`))
    .map(([label, { href }]) => `\n[${label}]: ${withPictureData(href)}\n`);
  return readLecture([...text.split('\n', front.lines), body, borrowed.join('')].join('\n'));
}
