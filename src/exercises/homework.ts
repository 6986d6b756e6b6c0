// Hand-ins are marked by working their copies out again, so what a set and a student give here must never change.
import { latestCache } from '../core/cache.ts';
import { InputError } from '../core/inputError.ts';
import { crcOf } from '../core/numbers/crc.ts';
import { Random } from '../core/numbers/random.ts';
import { shapeOf } from '../core/tree/shape.ts';
import { levelCount } from '../core/tree/tree.ts';
import { subjectOf, type Exercise } from './kind.ts';
import { exercisesOf, type ExerciseSet } from './set.ts';

export interface Homework {
  title: string;
  set: ExerciseSet;
}

export const NO_EXAM =
  'This is homework and no exam: the app can solve any of it, and a name or number proves nothing.';

const MAX_LINE_LENGTH = 80;

function checkLine(text: string, subject: string): void {
  const { length } = [...text.trim()];
  if (!/[^\s\p{C}]/u.test(text)) throw new InputError(`${subject} cannot be empty.`);
  if (length > MAX_LINE_LENGTH)
    throw new InputError(`${subject} has at most ${MAX_LINE_LENGTH} characters, and this one has ${length}.`);
  if (/\p{Cc}/u.test(text.trim())) throw new InputError(`${subject} is one line, with no tabs or control characters.`);
}

export function checkStudent(id: string): void {
  checkLine(id, 'A student’s name or number');
}

/** What two spellings of one id share. Letter case, spare spaces, invisible marks and Unicode form do not count. */
export function studentKey(id: string): string {
  // Going by way of capitals makes ß and ss, or ς and σ, the same. A small İ keeps a dot of its own.
  const folded = id.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().replaceAll('i\u0307', 'i');
  return folded
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFKC');
}

/** An exercise, with what it gives away. */
interface Drawn {
  exercise: Exercise;
  subject: string;
  word: string;
  shape: string;
  /** The gap word after each step of its growth. */
  stages: string[];
}

function drawn(exercise: Exercise): Drawn {
  const { model, tree } = exercise;
  const stages: string[] = [];
  for (let level = levelCount(tree); level > 0; level--) {
    const gaps = Array.from(tree.gaps).filter((own) => own <= level);
    // A strong tree's last node grows a leaf at a time.
    do {
      stages.push(gaps.join());
      gaps.splice(gaps.indexOf(level), 1);
    } while (model === 'strong' && gaps.includes(level));
  }
  return {
    exercise,
    subject: subjectOf(exercise),
    word: tree.gaps.join(),
    shape: shapeOf(tree).nodeOfGap.join(),
    stages,
  };
}

/** Whether the first exercise's tree is an earlier stage of the second's, or the second's tree answers the first. */
function isAnsweredBy({ word, exercise }: Drawn, { stages, exercise: other }: Drawn): boolean {
  return stages.includes(word) || (!other.kind.accepts && Boolean(exercise.kind.accepts?.(exercise, other.tree)));
}

function clash(a: Drawn, b: Drawn): boolean {
  return a.subject === b.subject || a.shape === b.shape || isAnsweredBy(a, b) || isAnsweredBy(b, a);
}

const TRIES_FOR_AN_EXERCISE = 30;
const TRIES_FOR_A_COPY = 8;

/** An exercise like `pattern` that clashes with no other. An exercise that Practice would solve for this set is the last resort. */
function draw(pattern: Drawn, others: Drawn[], practice: Drawn[], random: Random): Drawn | undefined {
  const { kind } = pattern.exercise;
  let spare: Drawn | undefined;
  let firstSolvable: boolean | undefined;
  for (let tries = 0; tries < TRIES_FOR_AN_EXERCISE; tries++) {
    const next = drawn({ ...kind.drawLike(pattern.exercise, random), kind });
    // Solvable searches clash more often. Keep the first draw's solvability across retries, or unsolvable ones become too common.
    const solvable = kind.accepts?.(next.exercise, next.exercise.tree);
    firstSolvable ??= solvable;
    if (others.some((other) => clash(next, other))) continue;
    const practised = practice.some(({ subject, word }) => subject === next.subject || word === next.word);
    if (solvable === firstSolvable && !practised) return next;
    spare ??= next;
  }
  return spare;
}

/** The set as Practice has it, and one copy with no clash, from which every student's starts. */
interface Plan {
  practice: Drawn[];
  first: Drawn[];
}

function planOf(set: ExerciseSet): Plan {
  const practice = exercisesOf(set).map(drawn);
  const random = new Random(crcOf(`${set.seed}`));
  let most = 0;
  for (let tries = 0; tries < TRIES_FOR_A_COPY; tries++) {
    const first: Drawn[] = [];
    for (const pattern of practice) {
      const next = draw(pattern, first, practice, random);
      if (!next) break;
      first.push(next);
    }
    if (first.length === practice.length) return { practice, first };
    most = Math.max(most, first.length);
  }
  throw new InputError(
    `There are too few different trees for exercise ${most + 1}, so it would give away the answer to another. ` +
      'Choose more leaves, or fewer exercises.',
  );
}

const latestPlan = latestCache<Plan>();

/** A class asks for the same plan many times running. */
const cachedPlan = (set: ExerciseSet): Plan => latestPlan(planOf, JSON.stringify(set), () => planOf(set));

/** Refuses a bad title, and a set too crowded for copies in which no exercise shows the answer to another. */
export function checkHomework({ title, set }: Homework): void {
  checkLine(title, 'The title of a homework');
  cachedPlan(set);
}

export function exerciseCount(set: ExerciseSet): number {
  return cachedPlan(set).first.length;
}

/** A student's exercises. Each of the plan's is replaced in turn, or stays if none fits, so this cannot fail. */
export function copyOf(set: ExerciseSet, student: string): Exercise[] {
  const { practice, first } = cachedPlan(set);
  const random = new Random(crcOf(`${set.seed} ${studentKey(student)}`));
  const copy = [...first];
  practice.forEach((pattern, i) => (copy[i] = draw(pattern, copy.toSpliced(i, 1), practice, random) ?? copy[i]));
  return copy.map(({ exercise }) => exercise);
}
