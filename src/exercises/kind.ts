// What an exercise kind defines. Pages, homework, worksheets and marking ask the kind, and never test its name.
// A new kind is a file like kinds/step.ts, listed in kinds.ts and in docs/teaching.md. The tests pick it up.
// Hand-ins are marked by drawing their exercises again, so a kind uses only `random`, and never picks from a list that
// can grow. On release it joins tests/unit/exercises/released.test.ts, whose failure prints the digest to pin.
import type { Model } from '../core/models/model.ts';
import type { Random } from '../core/numbers/random.ts';
import type { RankedTree } from '../core/tree/tree.ts';
import type { Input } from './input.ts';
import type { Parameter } from './shared/parameters.ts';

/** The data that is drawn at random for one exercise. A kind may add fields of its own. */
export interface Problem {
  readonly model: Model;
  /** A tree of the size that the exercise asks about. */
  readonly tree: RankedTree;
}

/** `shape` hides the tree's levels, and `rewind` lets a student step through its growth. */
export type DrawnTree = Problem & { shape?: boolean; rewind?: boolean };

export interface QuestionText {
  ask: string;
  /** The permutation or partition that the question gives. */
  given?: string;
  /** The steps of a worked conversion, to be numbered from 1. */
  lines?: string[];
  drawn?: DrawnTree;
}

export interface Mistake {
  /** A few words, under which marking counts the students who made this mistake. */
  name: string;
  /** Tells the student where the mistake is and why, and leaves the rest of the answer to be found. */
  hint: string;
  /** Leaves to ring in the question's tree, counted from 0. */
  ringed?: number[];
}

/** The figure under a working: one tree, or several histories to choose among. It plays, unless it has a lens. */
export interface Solution {
  model: Model;
  trees: RankedTree[];
  lens?: Parameter;
}

/** How a question is put and judged. This is all that a lesson needs. */
export interface QuestionKind<Data = object> {
  /** `make` is the verb for making a tree: "Build" on a screen, and "Draw" on paper. */
  question(data: Data, make: string): QuestionText;
  input(data: Data): Input;
  /** Returns nothing for a right answer. Text that is no answer at all is refused with an `InputError`. */
  check(data: Data, text: string): Mistake | undefined;
  /** One right answer, as the line of text that a student would hand in. */
  answer(data: Data): string;
  /** What the verdict says in place of "The answer is …". */
  conclusion?(data: Data): string;
  /** How the answer is reached, a step a line, by the methods of the lessons. */
  working?(data: Data): string[];
  solution?(data: Data): Solution | undefined;
}

/**
 * A kind that Practice and homework can set. Hand-ins are marked by drawing their exercises again, so once a kind is
 * released, its name and what `draw`, `drawLike`, `subject` and `accepts` return must never change.
 */
export interface Kind<Data extends Problem = Problem> extends QuestionKind<Data> {
  /** The `task=` of a link, in letters and digits. */
  name: string;
  /** The kind's name in menus. */
  title(model: Model | 'both'): string;
  /** The most leaves in each model, for a kind that is too hard by hand at 12, and a sentence that says so. */
  sizeLimit?: Record<Model, number> & { note: string };
  /** `turn` counts a group's earlier exercises of this model, for a kind that takes several forms in turn. */
  draw(model: Model, n: number, random: Random, turn: number): Data;
  /** A student's own version for homework: of the same model and size, and about as hard. */
  drawLike(data: Data, random: Random): Data;
  /** Two exercises with one subject give each other's answers away. By default the subject is the tree. */
  subject?(data: Data): string;
  /** For a kind that asks for any tree that fits: whether this tree does. Homework then shows no such tree. */
  accepts?(data: Data, tree: RankedTree): boolean;
  working(data: Data): string[];
  /** The rule that the exercise practises, for a student who has forgotten it. */
  rule(data: Data): string[];
  /** The link of the lesson that leads up to the rule. */
  lesson(data: Data): string;
}

/** A question's data together with its kind. */
export type Asked<Data = object> = Data & { readonly kind: QuestionKind<Data> };
export type Exercise = Problem & { readonly kind: Kind };

export const questionOf = (asked: Asked, make: string = 'Build'): QuestionText => asked.kind.question(asked, make);
export const inputOf = (asked: Asked): Input => asked.kind.input(asked);
export const mistakeIn = (asked: Asked, text: string): Mistake | undefined => asked.kind.check(asked, text);
export const rightAnswer = (asked: Asked): string => asked.kind.answer(asked);
export const subjectOf = (exercise: Exercise): string => exercise.kind.subject?.(exercise) ?? exercise.tree.gaps.join();

/** The usual solution: the exercise's own tree, ready to play. */
export const playTree = ({ model, tree }: Problem): Solution => ({ model, trees: [tree] });
