// The kinds of question that a lesson words for itself. A lesson may also ask an exercise of any kind.
import { grouped } from '../core/numbers/digits.ts';
import { readNumber, type ChoiceInput } from '../exercises/input.ts';
import type { Asked, Kind, Problem, QuestionKind } from '../exercises/kind.ts';
import { plain, type Tree } from './trees.ts';

/** Words or a drawing to choose. A wrong option has a hint about the mistake that leads to it. */
type Option = { label: string | Tree } & ({ right: true } | { hint: string });

interface Choice {
  question: string;
  options: Option[];
}

function offered({ label }: Option, i: number): ChoiceInput['options'][number] {
  return typeof label === 'string' ? { label } : { label: `Tree ${i + 1}`, tree: plain(label) };
}

const choiceKind: QuestionKind<Choice> = {
  question: ({ question }) => ({ ask: question }),
  input: ({ options }) => ({ type: 'choice', options: options.map(offered) }),
  check({ options }, text) {
    const option = options.find((option, i) => offered(option, i).label === text)!;
    return 'hint' in option ? { name: 'Chose a wrong option', hint: option.hint } : undefined;
  },
  answer: ({ options }) => options.map(offered)[options.findIndex((option) => 'right' in option)].label,
};

export function choice(question: string, options: Option[]): Asked<Choice> {
  return { kind: choiceKind, question, options };
}

interface WholeNumber {
  question: string;
  answer: number | bigint;
  /** A hint for each likely wrong number. */
  hints: Record<number, string>;
  /** The hint for any other. */
  otherwise: string;
}

const numberKind: QuestionKind<WholeNumber> = {
  question: ({ question }) => ({ ask: question }),
  input: () => ({ type: 'number', label: 'Your answer', placeholder: 'A number' }),
  check({ answer, hints, otherwise }, text) {
    const given = readNumber(text);
    if (given === BigInt(answer)) return undefined;
    const hint = hints[Number(given)] ?? `It is ${given < answer ? 'more' : 'less'} than that. ${otherwise}`;
    return { name: 'Gave a wrong number', hint };
  },
  answer: ({ answer }) => grouped(answer),
};

export function wholeNumber(question: string, key: Omit<WholeNumber, 'question'>): Asked<WholeNumber> {
  return { kind: numberKind, question, ...key };
}

export type LessonExercise = Asked<Problem> & { spec: Tree };

/** An exercise about a tree of the lesson's choosing. For a kind with more fields, spread this and add them. */
export function exercise(kind: Kind, spec: Tree): LessonExercise {
  return { kind, spec, model: spec.model, tree: plain(spec) };
}
