// Goes through every tree of each small size, and counts the trees by their values of two quantities.
import { attempt, InputError } from '../../core/inputError.ts';
import { rank, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import { quoted } from '../../core/words.ts';
import { isStatistic, valueOf } from '../all.ts';
import { eachView } from './census.ts';
import { readQuantity, valueOn } from './quantity.ts';
import { verdictOf, type Joint, type JointCell } from './relation.ts';
import { TreeView } from './treeView.ts';

/** A single leaf has no node to count, so its values are conventions and it is left out. */
export const FIRST_SIZE = 2;
/** The sizes up to this one are quick, and are reported together. Fewer would be too few to tell. */
export const FIRST_REPORT = 8;
const MOST_VALUES = 300;
const MOST_REMEMBERED = 50_000;
const MOST_LISTED = 60;

export interface Question {
  model: Model;
  parameter: string;
  against: string[];
  /** Whether to drop a quantity of `against` as soon as it is seen not to match. */
  onlyMatches?: boolean;
}

export interface Findings {
  /** The largest size that was gone through. */
  upTo: number;
  pairs: { against: string; sizes: Joint[] }[];
}

/** Gives each value of a quantity a small number, so that counting a tree needs no fractions. */
interface Reader {
  indexOf(tree: TreeView): number;
  valueAt(index: number): string;
}

function readerOf(model: Model, quantity: string): Reader {
  if (isStatistic(quantity)) return { indexOf: (tree) => valueOf(quantity, tree), valueAt: String };
  const formula = readQuantity(model, quantity);
  const values: string[] = [];
  const remembered = new Map<string, number>();
  const indexOf = (tree: TreeView): number => {
    let key = '';
    for (const name of formula.uses) key += String.fromCharCode(valueOf(name, tree));
    const known = remembered.get(key);
    if (known !== undefined) return known;
    const { value, refusal } = attempt(() => valueOn(formula, tree));
    if (value === undefined)
      throw new InputError(`${quoted(quantity)} has no value on a tree with ${tree.n} leaves. ${refusal}`);
    if (!values.includes(value) && values.push(value) > MOST_VALUES)
      throw new InputError(
        `${quoted(quantity)} has over ${MOST_VALUES} values at ${tree.n} leaves: too many for a table.`,
      );
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    return remembered.set(key, values.indexOf(value)).get(key)!;
  };
  return { indexOf, valueAt: (index) => values[index] };
}

function jointsAt({ model, parameter, against }: Question, n: number, report?: Report): Joint[] {
  if (against.length === 0) return [];
  const [first, ...others] = [parameter, ...against].map((quantity) => readerOf(model, quantity));
  const tables = others.map((): JointCell[][] => []);
  const visit = (view: TreeView): void => {
    const x = first.indexOf(view);
    for (let i = 0; i < others.length; i++) {
      const y = others[i].indexOf(view);
      const row = (tables[i][x] ??= []);
      row[y] ??= { x: first.valueAt(x), y: others[i].valueAt(y), count: 0, tree: { gaps: view.tree.gaps.slice() } };
      row[y].count++;
    }
  };
  eachView(model, n, visit, report);
  return tables.map((table) => ({ n, cells: table.flat() }));
}

/** Takes the earlier findings one size further. With none, it goes through the sizes up to `FIRST_REPORT`. */
export function survey({ question, earlier }: { question: Question; earlier?: Findings }, report?: Report): Findings {
  let pairs = earlier?.pairs ?? question.against.map((against) => ({ against, sizes: [] }));
  const upTo = earlier ? earlier.upTo + 1 : FIRST_REPORT;
  for (let n = earlier ? upTo : FIRST_SIZE; n <= upTo; n++) {
    const joints = jointsAt({ ...question, against: pairs.map(({ against }) => against) }, n, report);
    pairs = pairs.map(({ against, sizes }, i) => ({ against, sizes: [...sizes, joints[i]] }));
    if (question.onlyMatches && n > FIRST_SIZE)
      pairs = pairs.filter(({ sizes }) => verdictOf(sizes).relation !== 'neither');
  }
  return { upTo, pairs };
}

interface CellRequest {
  model: Model;
  n: number;
  quantities: string[];
  values: string[];
}

/** The ranks of the trees that have the given value of each quantity, or of the first that are met if they are many. */
export function treesWith({ model, n, quantities, values }: CellRequest, report?: Report): bigint[] {
  const readers = quantities.map((quantity) => readerOf(model, quantity));
  const ranks: bigint[] = [];
  const visit = (view: TreeView): void => {
    if (ranks.length < MOST_LISTED && readers.every(({ indexOf, valueAt }, i) => valueAt(indexOf(view)) === values[i]))
      ranks.push(rank(model, view.tree));
  };
  eachView(model, n, visit, report);
  return ranks.sort((a, b) => Number(a - b));
}
