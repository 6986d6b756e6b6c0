// How many histories a shape has. The problem's tree is any one of them.
import { countHistories, sample, type Model } from '../../core/models/model.ts';
import { product } from '../../core/numbers/product.ts';
import type { Random } from '../../core/numbers/random.ts';
import { eachChild, shapeOf } from '../../core/tree/shape.ts';
import { levelCount, measure, type RankedTree } from '../../core/tree/tree.ts';
import { counted, grouped, listed, rangeText } from '../../core/words.ts';
import { letteredNodes } from '../../text/letteredNodes.ts';
import { readNumber } from '../input.ts';
import type { Kind, Mistake, Problem } from '../kind.ts';
import { treeWith, TRIES_FOR_A_SIMILAR_TREE } from '../shared/instructiveTree.ts';

export const historyCount: Kind = {
  name: 'histories',
  title: () => 'Histories of a shape',
  draw,
  drawLike,
  subject: ({ tree }) => `shape ${shapeOf(tree).nodeOfGap.join()}`,
  question: ({ model, tree }) => ({
    ask: `How many ${model} trees, ${model === 'strong' ? 'with one node on each level' : 'where nodes may share a level'}, have this shape?`,
    drawn: { model, tree, shape: true },
  }),
  input: () => ({ type: 'number', label: 'Number of histories', placeholder: 'How many?' }),
  check,
  answer: ({ model, tree }) => grouped(countHistories(model, tree)),
  working,
  solution: ({ model, tree }) => ({ model, trees: allHistories(model, tree) }),
  rule: ({ model }) => [
    'A shape is a tree with its levels forgotten. A history gives each node a level again: the root gets 1, every other node a later level than its parent, and no level is skipped.',
    model === 'strong'
      ? 'In a strong tree, each level holds exactly one node.'
      : 'In a weak tree, a level may hold several nodes.',
  ],
  lesson: () => '#/learn/histories',
};

function canBeListedByHand(model: Model, tree: RankedTree): boolean {
  const { leaves, internalNodes } = measure(tree);
  const histories = countHistories(model, tree);
  return internalNodes <= 6 && histories >= (leaves > 6 ? 3 : 2) && histories <= 30;
}

function draw(model: Model, n: number, random: Random): Problem {
  for (;;) {
    // Every shape has a strong history, and the bias keeps its nodes few.
    const tree = sample('strong', n, { seed: random.bits(), bias: 2 / n });
    if (canBeListedByHand(model, tree)) return { model, tree };
  }
}

/** A shape with between half and twice as many histories. */
function drawLike({ model, tree: first }: Problem, random: Random): Problem {
  const { leaves, internalNodes } = measure(first);
  const histories = countHistories(model, first);
  for (let tries = 0; tries < TRIES_FOR_A_SIMILAR_TREE; tries++) {
    // The shape may have a node more or fewer, or every student could have the same answer.
    const nodes = Math.min(internalNodes + random.below(3) - 1, leaves - 1);
    const tree = nodes > 0 && treeWith(leaves, nodes, nodes, random);
    if (!tree || !canBeListedByHand(model, tree)) continue;
    const own = countHistories(model, tree);
    if (own <= 2n * histories && histories <= 2n * own) return { model, tree };
  }
  return { model, tree: first };
}

function check({ model, tree }: Problem, text: string): Mistake | undefined {
  const [given, right] = [readNumber(text), countHistories(model, tree)];
  const strong = model === 'strong';
  if (given === right) return undefined;
  if (strong && given === countHistories('weak', tree))
    return {
      name: 'Let nodes of a strong tree share a level',
      hint: 'That count lets nodes share a level. In a strong tree each node has a level of its own.',
    };
  if (!strong && given === countHistories('strong', tree))
    return {
      name: 'Forgot that nodes may share a level',
      hint: 'That counts only the histories with one node on each level. In a weak tree, nodes on separate branches may also share a level.',
    };
  if (given < right)
    return {
      name: 'Counted too few histories',
      hint: `There are more. Nodes on separate branches can come in either order${strong ? '' : ', or on the same level'}. Put the root on level 1, then try each choice for level 2 in turn.`,
    };
  const nodes = measure(tree).internalNodes;
  if (given === product(1, nodes) || given === product(1, nodes - 1))
    return {
      name: 'Let the nodes come in any order',
      hint: `The ${counted(nodes, 'node')} cannot come in just any order: the root is first, and every other node comes after its parent.`,
    };
  return {
    name: 'Counted too many histories',
    hint: `There are fewer. Only the ${counted(nodes, 'node')} get levels, not the leaves, and each comes after its parent. Put the root on level 1, then try each choice for level 2 in turn.`,
  };
}

/** The histories of a small tree's shape. Each level goes to nodes whose parent has one. */
export function allHistories(model: Model, tree: RankedTree): RankedTree[] {
  const shape = shapeOf(tree);
  const nodes = shape.sizes.length;
  const found: RankedTree[] = [];
  const stack = [{ levels: new Uint32Array(nodes), level: 1, ready: nodes > 0 ? [nodes - 1] : [] }];
  while (stack.length > 0) {
    const { levels, level, ready } = stack.pop()!;
    if (ready.length === 0) found.push({ gaps: shape.nodeOfGap.map((node) => levels[node]) });
    const choices =
      model === 'strong'
        ? ready.map((node) => [node])
        : ready.reduce<number[][]>((sets, node) => [...sets, [node], ...sets.map((set) => [...set, node])], []);
    for (const chosen of choices.reverse()) {
      const next = ready.filter((node) => !chosen.includes(node));
      for (const node of chosen) eachChild(shape, node, (child) => next.push(child));
      stack.push({
        levels: levels.map((own, node) => (chosen.includes(node) ? level : own)),
        level: level + 1,
        ready: next.sort((a, b) => a - b),
      });
    }
  }
  return found;
}

/** Lists a shape's histories, by cases on the first level that leaves a choice. */
function working({ model, tree }: Problem): string[] {
  const total = countHistories(model, tree);
  if (total === 1n) return ['No two nodes are on separate branches, so their order is fixed.'];
  const nodes = letteredNodes(tree).slice(1);
  const orders = allHistories(model, tree).map((history) =>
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
    `That makes ${cases.map(({ own }) => own.length).join(' + ')} = ${total}.`,
  ];
}
