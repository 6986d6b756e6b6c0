import { counted } from '../../core/words.ts';

/** The statistics that exercises ask about. Released sets are drawn from this list, so it may never change. */
export const PARAMETERS = ['levels', 'internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type Parameter = (typeof PARAMETERS)[number];

/** A parameter lies in a range, whose ends belong to it. An open end is 0 or `Infinity`. */
export interface Condition {
  readonly parameter: Parameter;
  readonly least: number;
  readonly most: number;
}

export function meets(measures: Record<Parameter, number>, { parameter, least, most }: Condition): boolean {
  return least <= measures[parameter] && measures[parameter] <= most;
}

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
