// Writes and reads hand-ins. Only the time, the answers and the link are read back, and line breaks are ignored.
import { Parser } from 'htmlparser2';
import { attempt, InputError } from '../../core/inputError.ts';
import { crcOf } from '../../core/numbers/crc.ts';
import { counted, fileStem } from '../../core/words.ts';
import { copyOf, exerciseCount, type Homework } from '../../exercises/homework.ts';
import { questionOf } from '../../exercises/kind.ts';
import { readLink } from '../links/link.ts';
import { homeworkLink, readHomework } from '../links/practiceLink.ts';

export interface HandIn {
  homework: Homework;
  student: string;
  /** A line for each exercise, empty where it is unanswered. */
  answers: string[];
  /** By the student's own clock, in milliseconds since 1970. */
  time: number;
}

export interface ReadHandIn extends HandIn {
  /** Whether the checksum fails. This detects accidents but not cheating, as anyone can compute a new checksum. */
  changed: boolean;
}

const FORMAT = 1;
const START = /Homework hand-in, format (\d{1,9}) /;
const END = 'End of hand-in';

/** These tags may occur inside a word. Any other tag separates words. */
const INLINE = /^(a|b|i|u|em|strong|span|font|wbr)$/;

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** A text on one line, without the HTML, indents and invisible marks that an answer box or a mail may have added. */
function unwrapped(text: string): string {
  let plain = '';
  const onTag = (name: string): void => void (plain += INLINE.test(name) ? '' : ' ');
  // The text may not be HTML at all, and a "<" that is never closed would hide the rest of it.
  new Parser({ ontext: (part) => (plain += part), onopentagname: onTag, onclosetag: onTag }).end(
    text.replace(/<(?![/!]?[a-z][^<>]*>|!--[^<>]*-->)/gi, '&lt;'),
  );
  return oneLine(plain.replace(/^[ \t]*>[> \t]*|[\u00ad\u200b]/gm, ''));
}

/** Percent-encodes the characters that would end the quoted answer or be taken for HTML. */
function escaped(answer: string): string {
  return answer.replace(/["“”„<>&\p{Cc}\u00ad\u200b]|%(?=[\dA-F]{2})/gu, (char) =>
    char === '%' ? '%25' : encodeURIComponent(char),
  );
}

function unescaped(answer: string): string {
  return answer.replace(/%[0-7][\dA-F]|%C2%[89A][\dA-F]|%E2%80%[89][\dA-F]/g, decodeURIComponent);
}

function checksum({ homework, student, answers, time }: HandIn): string {
  const sum = crcOf([homeworkLink(homework, student), time, ...answers].join('\n'));
  return sum.toString(16).padStart(8, '0');
}

/** Cleans text that is only for people to read, so that it cannot be mistaken for an answer or for HTML. */
function shown(text: string): string {
  return oneLine(text)
    .replace(/["“”„]/g, "'")
    .replace(/<(?=[a-z/!])/gi, '‹');
}

export function writeHandIn({ homework, student, answers: given, time }: HandIn): string {
  const copy = copyOf(homework.set, student);
  const answers = copy.map((_, i) => oneLine(given[i] ?? ''));
  const exercises = copy.map((exercise, i) => {
    const { ask, given } = questionOf(exercise);
    const question = shown(`${ask} ${given ?? ''}`);
    return `Question ${i + 1}: ${question}\nAnswer ${i + 1}: ${answers[i] ? `"${escaped(answers[i])}"` : '"" (unanswered)'}\n`;
  });
  return [
    `Homework hand-in, format ${FORMAT} (Ranked Schröder Trees)`,
    `Homework: ${shown(homework.title)}`,
    `Student: ${shown(student)}`,
    `Saved: ${new Date(time).toISOString()}\n`,
    ...exercises,
    `Link: ${homeworkLink(homework, student)}`,
    `Checksum: ${checksum({ homework, student, answers, time })}`,
    `${END}\n`,
  ].join('\n');
}

export function handInName({ title }: Homework, student: string): string {
  // File systems allow a name 255 bytes, and a character takes up to four.
  const stem = (text: string): string => {
    const chars = [...fileStem(text)];
    while (new TextEncoder().encode(chars.join('')).length > 120) chars.pop();
    return chars.join('');
  };
  return `${stem(title)}-${stem(student)}.txt`;
}

/** Whether a text is a hand-in, or what is left of one. */
export function isHandIn(text: string): boolean {
  return /Homework hand-in|End of hand-in/.test(unwrapped(text));
}

function damaged(cause: string): InputError {
  return new InputError(`This hand-in is damaged: ${cause}.`);
}

/** The ASCII letters and digits of a text, which survive a wrong encoding. */
function asciiOf(text: string): string {
  return text.normalize('NFC').replace(/&\w+;|[^a-z\d]/gi, '');
}

export function readHandIn(text: string): ReadHandIn {
  const line = unwrapped(text).replace(/[“”„]/g, '"');
  const format = START.exec(line)?.[1];
  if (!format) throw isHandIn(text) ? damaged('its first line is missing') : new InputError('This is not a hand-in.');
  if (Number(format) !== FORMAT) {
    throw new InputError(`This hand-in has format ${format}, and this version of the app reads format ${FORMAT}.`);
  }
  const ending = /^Link: (\S.*?) Checksum: (\w+) End of hand-in/.exec(line.slice(line.lastIndexOf('Link: #')));
  if (!ending)
    throw damaged(line.includes(END) ? 'its link or its checksum is missing' : 'it is cut off before its end');
  const { value: place, refusal } = attempt(() => readHomework(readLink(ending[1].replace(/[ "]/g, '')).params));
  if (refusal) throw new InputError(`This hand-in’s link is damaged. ${refusal}`);
  if (!place?.student) throw damaged('its link lacks the homework or the student');
  const { homework, student } = place;

  // Each passage through a form or a spreadsheet's cell doubles the quotation marks.
  const [, run = '"', blank] = /Answer 1: ("+)( \(unanswered| Question| Link)?/.exec(line) ?? [];
  const quote = blank ? run.slice(Math.floor(run.length / 2)) : run;
  const found = [...line.matchAll(new RegExp(`Answer (\\d+): ${quote}([^"]*)${quote}(?=(.{0,9}))`, 'g'))];
  if (found.filter(([, number]) => number === '1').length > 1) {
    throw new InputError('This text holds more than one hand-in. Give each a file of its own.');
  }
  const length = exerciseCount(homework.set);
  if (found.length !== length || found.some(([, number], i) => Number(number) !== i + 1)) {
    throw damaged(`it should have ${counted(length, 'answer')} in order, and has ${found.length}`);
  }
  const heading = line.slice(0, found[0].index);
  const saved = [...heading.matchAll(/Saved: (\d{4}-\S+Z)/g)].at(-1)?.[1];
  const time = Date.parse(saved ?? '');
  if (Number.isNaN(time)) throw damaged('its time cannot be read');

  const handIn = { homework, student, answers: found.map(([, , answer]) => unescaped(answer.trim())), time };
  const renamed = !asciiOf(heading).includes(asciiOf(unwrapped(`Student: ${shown(student)} Saved`)));
  const fits = checksum(handIn) === ending[2];
  const lost = found.find(([, , answer, after]) => !fits && !answer && !/^[ "]*(\(unans|Quest|Link)/.test(after));
  if (lost) throw damaged(`answer ${lost[1]} is not between its quotation marks`);
  return { ...handIn, changed: renamed || !fits };
}
