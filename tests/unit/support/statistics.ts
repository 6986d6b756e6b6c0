// Every statistic by its definition, on nested arrays. It shares no code with src, so that it can judge it.

/** A leaf is an empty array, and a node is the array of its children. */
function nested(word) {
  if (word.length === 0) return [];
  const parts = [[]];
  for (const level of word) {
    if (level === Math.min(...word)) parts.push([]);
    else parts.at(-1).push(level);
  }
  return parts.map(nested);
}

const isLeaf = (tree) => tree.length === 0;
const nodesOf = (tree) => (isLeaf(tree) ? [] : [tree, ...tree.flatMap(nodesOf)]);
const depthsOf = (tree) => (isLeaf(tree) ? [0] : tree.flatMap(depthsOf).map((depth) => depth + 1));
const howMany = (list, holds) => list.filter(holds).length;
const sum = (list) => list.reduce((a, b) => a + b, 0);

export function ofTree(word) {
  const tree = nested(word);
  const [nodes, depths] = [nodesOf(tree), depthsOf(tree)];
  return {
    levels: new Set(word).size,
    internalNodes: nodes.length,
    rootArity: tree.length,
    rootLeaves: howMany(tree, isLeaf),
    binaryNodes: howMany(nodes, (node) => node.length === 2),
    height: Math.max(...depths),
    cherries: howMany(nodes, (node) => node.length === 2 && node.every(isLeaf)),
    sackin: sum(depths),
    leftDepth: depths[0],
    rightDepth: depths.at(-1),
  };
}

export function ofPermutation(p) {
  const orbit = (start) => p.reduce((path) => [...path, p[path.at(-1) - 1]], [start]);
  const inOrder = (k) => p.filter((v) => v <= k).every((v, i) => v === i + 1);
  return {
    leftMinima: howMany(p, (v, i) => p.slice(0, i).every((w) => v < w)),
    leftMaxima: howMany(p, (v, i) => p.slice(0, i).every((w) => v > w)),
    rightMinima: howMany(p, (v, i) => p.slice(i + 1).every((w) => v < w)),
    descents: howMany(p, (v, i) => v > p[i + 1]),
    inversions: sum(p.map((v, i) => howMany(p.slice(i), (w) => v > w))),
    cycles: howMany(p, (v) => v === Math.min(...orbit(v))),
    initialRun: Math.max(...p.filter(inOrder)),
  };
}

export function ofPartition(word) {
  const blocks = [...new Set(word)].map((_, b) => word.flatMap((level, g) => (level === b + 1 ? g + 1 : [])));
  const earlier = (b) => blocks.slice(0, b).flat();
  const normalised = blocks.map((block, b) => block.map((e) => howMany(earlier(b + 1), (f) => f <= e)));
  return {
    blocks: blocks.length,
    singletons: howMany(blocks, (block) => block.length === 1),
    firstBlock: blocks[0]?.length ?? 0,
    lastBlock: blocks.at(-1)?.length ?? 0,
    runs: sum(normalised.map((block) => howMany(block, (e) => !block.includes(e - 1)))),
    leftRecords: howMany(blocks, (block, b) => block.some((e) => earlier(b).every((f) => e < f))),
    rightRecords: howMany(blocks, (block, b) => block.some((e) => earlier(b).every((f) => e > f))),
  };
}
