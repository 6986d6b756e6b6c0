// To design a tree and to refute a claim are both to find a tree that meets some conditions, if there is one.
// Released sets are drawn from the forms below, so neither their content nor their order may change.
import { InputError } from '../../core/inputError.ts';
import type { Model } from '../../core/models/model.ts';
import type { Random } from '../../core/numbers/random.ts';
import { eachNode, leafCount, measure, type RankedTree } from '../../core/tree/tree.ts';
import { leaves, listed } from '../../core/words.ts';
import { readBuilt, saysNoTree, treeInput, type NoTree, type TreeInput } from '../input.ts';
import { playTree, type Kind, type Mistake, type Problem } from '../kind.ts';
import { CENSUS_LIMIT, profilesWith, subjectOfConditions } from './census.ts';
import { buildingSteps, matchingOf } from './conversion.ts';
import { gapsRule, whyImpossible } from './impossibility.ts';
import { amountText, conditionText, meets, PARAMETERS, type Condition, type Parameter } from './parameters.ts';

/** The problem's tree meets the conditions, if any tree can. */
export interface Search extends Problem {
  readonly conditions: readonly Condition[];
}

/** Which searches a kind draws. Each has one or two exact premises, and then a last condition. */
interface FormRules {
  fewestPremises: 1 | 2;
  /** The ways in which the last condition may be open at one end. */
  ends: Partial<Condition>[];
  /** Whether the last condition must rule out some of the trees that the premises allow. */
  mustExcludeSome: boolean;
}

/** Questions that differ only in their numbers. Each form has both outcomes, so its words give nothing away. */
interface Form {
  family: string;
  possible: Search[];
  impossible: Search[];
}

const exactly = (parameter: Parameter, value: number): Condition => ({ parameter, least: value, most: value });
const familyOf = (parameters: Parameter[]): string => `${parameters.length} ${parameters.at(-1)}`;

/** The last condition lies at the edge of what the others allow. An impossible one must have a short proof. */
function formOf(rules: FormRules, model: Model, n: number, parameters: Parameter[], open: Partial<Condition>): Form {
  const form: Form = { family: familyOf(parameters), possible: [], impossible: [] };
  const last = parameters.at(-1)!;
  const seen = new Set<string>();
  for (const { measures } of profilesWith(model, n, [{ parameter: 'levels', least: 2, most: n }])) {
    const premises = parameters.slice(0, -1).map((parameter) => exactly(parameter, measures[parameter]));
    const allowed = profilesWith(model, n, premises);
    for (const value of [measures[last] - 1, measures[last], measures[last] + 1]) {
      const sought = { ...exactly(last, value), ...open };
      const conditions = [...premises, sought];
      const name = conditions.map(({ least, most }) => [least, most]).join();
      if (seen.has(name) || profilesWith(model, n, [exactly(last, value)]).length === 0) continue;
      seen.add(name);
      const found = allowed.filter((profile) => meets(profile.measures, sought));
      const atEdge = found.every((profile) => profile.measures[last] === value && profile.measures.levels > 1);
      if (found.length === 0) {
        if (whyImpossible(n, conditions)) form.impossible.push({ model, tree: allowed[0].tree, conditions });
      } else if (atEdge && (!rules.mustExcludeSome || found.length < allowed.length)) {
        form.possible.push({ model, tree: found[0].tree, conditions });
      }
    }
  }
  return form;
}

const known = new Map<string, Form[]>();

function formsOf(rules: FormRules, model: Model, n: number): Form[] {
  const name = JSON.stringify([rules, model, n]);
  if (!known.has(name)) {
    // A strong tree's levels are its nodes.
    const all = PARAMETERS.filter((parameter) => model === 'weak' || parameter !== 'levels');
    const pairs = all.flatMap((first, i) => all.slice(i + 1).map((second) => [first, second]));
    const premises = rules.fewestPremises === 2 ? pairs : [...all.map((parameter) => [parameter]), ...pairs];
    const forms = premises.flatMap((given) =>
      all
        .filter((last) => !given.includes(last))
        .flatMap((last) => rules.ends.map((open) => formOf(rules, model, n, [...given, last], open))),
    );
    known.set(
      name,
      forms.filter(({ possible, impossible }) => possible.length > 0 && impossible.length > 0),
    );
  }
  return known.get(name)!;
}

/** One search in three is impossible, whichever form it has. */
function drawSearch(rules: FormRules, model: Model, n: number, random: Random, like?: Search): Search {
  const all = formsOf(rules, model, n);
  const family = like && familyOf(like.conditions.map(({ parameter }) => parameter));
  const related = all.filter((form) => form.family === family);
  // A family of one or two forms is too small to give a class different copies.
  const forms = related.length > 2 ? related : all;
  const form = forms[random.below(forms.length)];
  const list = random.below(3) === 0 ? form.impossible : form.possible;
  return list[random.below(list.length)];
}

function accepts({ tree: own, conditions }: Search, tree: RankedTree): boolean {
  const measures = measure(tree);
  return measures.leaves === leafCount(own) && conditions.every((condition) => meets(measures, condition));
}

export const isPossible = (search: Search): boolean => accepts(search, search.tree);

export const SEARCH_ADVICE =
  'A tree with n leaves has n − 1 gaps, and a node with c children takes c − 1 of them. Share out the gaps first, and then arrange the nodes.';

/** "weak tree with exactly 6 leaves and 3 levels". */
export function describeTree({ model, tree }: Search, premises: readonly Condition[]): string {
  const amounts = premises.map(({ parameter, least }) => amountText(parameter, least));
  return `${model} tree with exactly ${listed([leaves(leafCount(tree)), ...amounts])}`;
}

/** A tree that fits and how to build it, or else why there is none, ending with the sentence `none`. */
export function searchWorking(search: Search, none: string): string[] {
  const { tree, conditions } = search;
  if (!isPossible(search)) return [...whyImpossible(leafCount(tree), conditions)!, none];
  const shares: number[] = [];
  eachNode(tree, (_, arity) => shares.unshift(arity - 1));
  const measures = measure(tree);
  return [
    `${gapsRule(leafCount(tree))} Share them out as ${shares.join(' + ')}, the root first.`,
    `One such tree is that of ${matchingOf(search)}.`,
    ...buildingSteps(search),
    `It has ${listed(conditions.map(({ parameter }) => amountText(parameter, measures[parameter])))}. Any other tree that fits is right too.`,
  ];
}

interface SearchOptions {
  none: NoTree;
  forms: FormRules;
  /** The mistake of saying that there is no tree when there is one. */
  missed: Mistake;
  /** The mistake of a tree that meets every condition but the last, where the tree has this value. */
  lastUnmet?(condition: Condition, value: number): Mistake;
}

/** All of a kind but its name and the words of its question and working. */
export function searchKind({
  none,
  forms,
  missed,
  lastUnmet,
}: SearchOptions): Omit<Kind<Search>, 'name' | 'title' | 'question' | 'working'> {
  const input = (search: Search): TreeInput => ({ ...treeInput(search), none });
  return {
    sizeLimit: CENSUS_LIMIT,
    draw: (model, n, random) => drawSearch(forms, model, n, random),
    drawLike: (like, random) => drawSearch(forms, like.model, leafCount(like.tree), random, like),
    subject: (search) => subjectOfConditions(search, search.conditions),
    accepts,
    input,
    check(search, text) {
      if (!text.trim())
        throw new InputError(`Give an answer first: build a tree, or say that ${none.deny.toLowerCase()}.`);
      if (saysNoTree(text, input(search))) return isPossible(search) ? missed : undefined;
      const n = leafCount(search.tree);
      const measures = measure(readBuilt(text, input(search)));
      if (measures.leaves !== n)
        return {
          name: 'Built a tree of the wrong size',
          hint: `Your tree has ${leaves(measures.leaves)}, and the question is about trees with ${n}.`,
        };
      const condition = search.conditions.find((condition) => !meets(measures, condition));
      if (!condition) return undefined;
      const value = measures[condition.parameter];
      if (lastUnmet && condition === search.conditions.at(-1)) return lastUnmet(condition, value);
      return {
        name: 'Built a tree that misses a condition',
        hint: `Your tree has ${amountText(condition.parameter, value)}, but needs ${conditionText(condition)}. Can the ${n - 1} gaps be shared out in another way, or does something rule it out?`,
      };
    },
    answer: (search) => (isPossible(search) ? matchingOf(search) : none.word),
    solution: (search) => (isPossible(search) ? playTree(search) : undefined),
    rule: () => [
      'Internal nodes include the root. A binary node has just two children. The children on the root are leaves or nodes.',
      SEARCH_ADVICE,
    ],
    lesson: ({ model }) => (model === 'strong' ? '#/learn/growing' : '#/learn/partitions'),
  };
}
