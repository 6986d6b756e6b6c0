// A quantity is what a user asks about: the name of a statistic, or the text of a formula in n and the statistics.
import type { Model } from '../../core/models/model.ts';
import { isStatistic, STATISTICS, statisticsOf, valueOf, type StatisticName } from '../all.ts';
import { readFormula, type Formula } from './formula.ts';
import type { TreeView } from './treeView.ts';

/** A quantity as a reader sees it, with each statistic's title in place of its name. */
export function nameOf(quantity: string): string {
  // Titles have hyphens of their own, so a difference needs a real minus sign.
  return quantity
    .replace(/(?<=[\w)!])\s*([-+])\s*/g, (_, sign) => (sign === '+' ? ' + ' : ' − '))
    .replace(/[a-z]+/gi, (name) => (isStatistic(name) ? STATISTICS[name].title : name));
}

export function readQuantity(model: Model, quantity: string): Formula {
  return readFormula(quantity, statisticsOf(model));
}

/** Two lenses for a tree: the first statistic of each quantity, or else any other that a formula uses. */
export function lensesOf(model: Model, quantities: string[]): { lens?: StatisticName; against?: StatisticName } {
  const used = quantities.map((quantity) => readQuantity(model, quantity).uses);
  const [lens, against] = new Set([...used.flatMap((names) => names.slice(0, 1)), ...used.flat()]);
  return { lens, against };
}

/** A formula's value on a tree, as a whole number or a fraction in lowest terms, such as `-3/2`. */
export function valueOn(formula: Formula, tree: TreeView): string {
  const values = Object.fromEntries(formula.uses.map((name) => [name, valueOf(name, tree)]));
  return formula.valueAt(tree.n, values).toFraction();
}
