import type { Condition } from '../core/exercises/census.ts';
import { type Parameter } from '../core/exercises/parameters.ts';
import { counted } from './words.ts';

const NOUNS: Record<Parameter, [string, string]> = {
  levels: ['level', 'levels'],
  internalNodes: ['internal node', 'internal nodes'],
  rootArity: ['child on the root', 'children on the root'],
  rootLeaves: ['leaf on the root', 'leaves on the root'],
  binaryNodes: ['binary node', 'binary nodes'],
};

/** "3 levels", "no binary nodes". */
export function amountText(parameter: Parameter, value: number): string {
  return value === 0 ? `no ${NOUNS[parameter][1]}` : counted(value, ...NOUNS[parameter]);
}

/** "exactly 3 levels", "at most 3 levels", "2 to 4 levels". */
export function conditionText({ parameter, least, most }: Condition): string {
  if (most === 0) return amountText(parameter, 0);
  if (most === Infinity) return `at least ${amountText(parameter, least)}`;
  const lead = least === most ? 'exactly' : least === 0 ? 'at most' : `${least} ${most === least + 1 ? 'or' : 'to'}`;
  return `${lead} ${amountText(parameter, most)}`;
}

/** What a claim says, from the open-ended condition that a counterexample meets. */
export function oppositeText({ parameter, least, most }: Condition): string {
  return conditionText(
    most === Infinity ? { parameter, least: 0, most: least - 1 } : { parameter, least: most + 1, most: Infinity },
  );
}
