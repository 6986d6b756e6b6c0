import { allHistories, MOST_LISTED } from '../../core/exercises/allHistories.ts';
import { countHistories } from '../../core/models/histories.ts';
import type { Model } from '../../core/models/model.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { levelCount, type RankedTree } from '../../core/tree/tree.ts';
import { letteredNodes } from '../letteredNodes.ts';
import { listed, rangeText } from '../words.ts';

/** Lists a shape's histories, by cases on the first level that leaves a choice. */
export function historiesWorking(model: Model, tree: RankedTree): string[] {
  const total = countHistories(model, tree);
  if (total === 1n) return ['No two nodes are on separate branches, so their order is fixed.'];
  const nodes = letteredNodes(tree).slice(1);
  const orders = allHistories(model, tree, MOST_LISTED).map((history) =>
    Array.from({ length: levelCount(history) - 1 }, (_, i) =>
      nodes.filter(({ gap }) => history.gaps[gap] === i + 2).map(({ letter }) => letter),
    ),
  );
  const fork = orders[0].findIndex((letters, i) => orders.some((order) => order[i].join() !== letters.join()));
  const caseOf = (order: string[][]): string => listed(order[fork]);
  const cases = [...new Set(orders.map(caseOf))]
    .sort()
    .map((letters) => ({ letters, own: orders.filter((order) => caseOf(order) === letters) }));
  const written = (order: string[][]): string =>
    order.map((letters) => (letters.length > 1 ? `(${letters.join('')})` : letters[0])).join('');
  const names = nodes.map(({ letter, first, last }) => `${letter} over leaves ${rangeText(first + 1, last + 1)}`);
  return [
    `The root comes first. Name the other nodes: ${names.join('; ')}.`,
    `List their orders, each node after the one it hangs from.${model === 'weak' ? ' Nodes in brackets share a level.' : ''}`,
    ...cases.map(({ letters, own }) => `With ${letters} on level ${fork + 2}: ${own.map(written).sort().join(', ')}.`),
    total > MOST_LISTED
      ? `These are the first ${MOST_LISTED} of ${grouped(total)}.`
      : `That makes ${cases.map(({ own }) => own.length).join(' + ')} = ${total}.`,
  ];
}
