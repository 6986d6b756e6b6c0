/** The terms that every lesson may use. A plural finds its singular. */
const TERMS: Record<string, string> = {
  leaf: 'A tip at the bottom of the tree: one species. Leaf k is the k-th from the left, so the numbers change as the tree grows.',
  node: 'A point where one branch splits into two or more.',
  root: 'The node at the very top: the first split.',
  child: 'A leaf or node that hangs directly from a node.',
  level: 'The number on a node. It tells when that split happened: 1 is first, 2 is next, and so on.',
  'newest node': 'The node that was made last. It has the highest number, and is drawn lowest.',
  shape: 'What is left of a tree when its levels are rubbed out. It is also called a Schröder tree.',
  history: 'One way to give levels to a shape, with each node later than the node it hangs from.',
  'strong tree': 'A tree with levels in which splits happen one at a time, so each level has exactly one node.',
  'weak tree': 'A tree with levels in which several nodes may share a level. Every strong tree is also a weak tree.',
  move: 'One step of a strong tree’s growth, which adds one leaf: either split a leaf in two, or widen the newest node by one leaf.',
  'n!': '“n factorial” is 1 × 2 × 3 × … × n, the number of ways to put n things in a row. So 4! is 24.',
  permutation: 'The numbers from 1 to n in a row, each once, in any order. 3 1 4 2 is one.',
  place: 'Where a number stands in the row, counted from the left. In 3 1 4 2, the number 4 is in place 3.',
  gap: 'The space between two neighbouring leaves. Gap 1 lies between leaves 1 and 2.',
  block: 'One group of an ordered partition. Here, it is all the gaps of one level.',
  run: 'The gaps of one block that belong to the same node. A run of two gaps splits one leaf into three.',
  'ordered partition':
    'Numbers shared out into groups, called blocks. The order of the blocks matters, but the order inside a block does not.',
  fair: 'Giving every tree of the chosen size exactly the same chance. Mathematicians say “uniform”.',
  rank: 'A tree’s number in the list of all trees of its size, counted from 0. It is not a node’s level.',
};

const SINGULARS: Record<string, string> = { leaves: 'leaf', children: 'child', histories: 'history' };

export function meaningOf(term: string, own: Record<string, string> = {}): string | undefined {
  const known = new Map(Object.entries({ ...TERMS, ...own }));
  const word = term.toLowerCase();
  return known.get(term) ?? known.get(word) ?? known.get(SINGULARS[word] ?? word.replace(/s$/, ''));
}
