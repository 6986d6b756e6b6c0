// To design a tree and to refute a claim are both to find a tree that meets some conditions, if there is one.
// Released sets are drawn from these lists, so neither their content nor their order may change.
import type { Model } from '../models/model.ts';
import type { Random } from '../numbers/random.ts';
import { measure } from '../tree/measure.ts';
import { PARAMETERS, type Parameter } from './parameters.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { meets, profilesWith, type Condition } from './census.ts';
import type { Search } from './exercise.ts';
import type { SearchMistake } from './mistake.ts';
import { boundsOf, obstacleTo } from './obstacle.ts';

/** Questions that differ only in their numbers. Each form has both outcomes, so its words give nothing away. */
interface Form {
  family: string;
  possible: Search[];
  impossible: Search[];
}

const exactly = (parameter: Parameter, value: number): Condition => ({ parameter, least: value, most: value });
const familyOf = (parameters: Parameter[]): string => `${parameters.length} ${parameters.at(-1)}`;

/** The last condition lies at the edge of what the others allow. An impossible one must have a short proof. */
function formOf(
  kind: Search['kind'],
  model: Model,
  n: number,
  parameters: Parameter[],
  open: Partial<Condition>,
): Form {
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
        if (obstacleTo(boundsOf(n, conditions)))
          form.impossible.push({ kind, model, tree: allowed[0].tree, conditions });
      } else if (atEdge && (kind === 'design' || found.length < allowed.length)) {
        form.possible.push({ kind, model, tree: found[0].tree, conditions });
      }
    }
  }
  return form;
}

const known = new Map<string, Form[]>();

function formsOf(kind: Search['kind'], model: Model, n: number): Form[] {
  const name = kind + model + n;
  if (!known.has(name)) {
    // A strong tree's levels are its nodes.
    const all = PARAMETERS.filter((parameter) => model === 'weak' || parameter !== 'levels');
    const pairs = all.flatMap((first, i) => all.slice(i + 1).map((second) => [first, second]));
    const premises = kind === 'design' ? pairs : [...all.map((parameter) => [parameter]), ...pairs];
    const ends = kind === 'design' ? [{}] : [{ least: 0 }, { most: Infinity }];
    const forms = premises.flatMap((given) =>
      all
        .filter((last) => !given.includes(last))
        .flatMap((last) => ends.map((open) => formOf(kind, model, n, [...given, last], open))),
    );
    known.set(
      name,
      forms.filter(({ possible, impossible }) => possible.length > 0 && impossible.length > 0),
    );
  }
  return known.get(name)!;
}

/** One in three has no tree, by a toss of its own. */
export function drawSearch(kind: Search['kind'], model: Model, n: number, random: Random, like?: Search): Search {
  const all = formsOf(kind, model, n);
  const family = like && familyOf(like.conditions.map(({ parameter }) => parameter));
  const related = all.filter((form) => form.family === family);
  // A family of one or two forms is too small to give a class different copies.
  const forms = related.length > 2 ? related : all;
  const form = forms[random.below(forms.length)];
  const list = random.below(3) === 0 ? form.impossible : form.possible;
  return list[random.below(list.length)];
}

export function isPossible({ tree, conditions }: Search): boolean {
  const measures = measure(tree);
  return conditions.every((condition) => meets(measures, condition));
}

/** No `built` tree is the answer that there is none. */
export function checkSearch(search: Search, built: RankedTree | undefined): SearchMistake | undefined {
  if (!built)
    return isPossible(search) ? { kind: search.kind === 'design' ? 'treeMissed' : 'claimBelieved' } : undefined;
  const measures = measure(built);
  if (measures.leaves !== leafCount(search.tree)) return { kind: 'wrongSize', leaves: measures.leaves };
  const unmet = search.conditions.find((condition) => !meets(measures, condition));
  if (!unmet) return undefined;
  const obeys = search.kind === 'claim' && unmet === search.conditions.at(-1);
  return { kind: obeys ? 'claimObeyed' : 'conditionUnmet', condition: unmet, value: measures[unmet.parameter] };
}
