import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import type { Model } from '../../core/models/model.ts';
import { STATISTIC_NAMES, STATISTICS, type StatisticName } from '../all.ts';
import { binaryNodesLaws } from './binaryNodes.ts';
import { cherriesLaws } from './cherries.ts';
import { internalNodesLaws } from './internalNodes.ts';
import type { KnownLaw, Laws, Reason, Statement } from './knownLaw.ts';
import { levelsLaws } from './levels.ts';
import { rootArityLaws } from './rootArity.ts';
import { rootLeavesLaws } from './rootLeaves.ts';

/** The statistics of which some law is known. They are listed apart so that the first view loads no formulas. */
export const LAWS: Partial<Record<StatisticName, Laws>> = {
  levels: levelsLaws,
  internalNodes: internalNodesLaws,
  rootArity: rootArityLaws,
  rootLeaves: rootLeavesLaws,
  binaryNodes: binaryNodesLaws,
  cherries: cherriesLaws,
};

export function knownLaw(model: Model, name: StatisticName): KnownLaw | undefined {
  return LAWS[name]?.[model];
}

/** The statistic that Laws shows for this one. Of those that share a law, it is the last in the list. */
export function shownAs(model: Model, name: StatisticName): StatisticName {
  const law = knownLaw(model, name);
  return law ? STATISTIC_NAMES.findLast((other) => knownLaw(model, other) === law)! : name;
}

/** With no known law, the statement says how the numbers are found instead. */
export function statementOf(model: Model, name: StatisticName): Statement {
  const notes = `No formula is given for this law. Up to ${MAX_ENUMERATED[model]} leaves the counts are exact, from going through every tree. Beyond that they are estimated from random trees.`;
  return knownLaw(model, name)?.statement ?? { meaning: STATISTICS[name].definition, lines: [], notes };
}

export function reasonOf(model: Model, name: StatisticName): Reason {
  const picture =
    'No reason is given for this law. The picture marks what is counted, so watch the marks change as the tree grows.';
  return knownLaw(model, name)?.reason ?? { picture };
}
