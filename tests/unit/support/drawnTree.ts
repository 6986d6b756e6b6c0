import { pathData } from '../../../src/drawing/output/lines.ts';
import { LEAF } from './evolution.ts';

/**
 * Reads a nested tree back from a picture, by following its lines down from the highest node.
 * `nodes` are `{ level, x, y }`, `leaves` are `{ x, y }`, and `paths` are the `d` of the lines that may join them.
 * It throws if a line leads nowhere, or if a node or leaf is left unjoined.
 */
export function drawnTree({ nodes, leaves, paths }) {
  const near = (a, b) => Math.abs(a.x - b.x) < 0.05 && Math.abs(a.y - b.y) < 0.05;
  const lines = paths
    .flatMap((d) => d.split('M').slice(1))
    .map((line) => line.match(/-?[\d.]+/g).map(Number))
    .map((numbers) => ({ x: numbers[0], y: numbers[1], to: { x: numbers.at(-2), y: numbers.at(-1) } }))
    .filter((line) => line.to.y > line.y);
  let met = 0;
  const read = (point) => {
    const node = nodes.find((candidate) => near(candidate, point));
    const ends = lines.filter((line) => near(line, point)).map(({ to }) => to);
    // A leaf's line may come in pieces, as the nodes of the future lie folded in it.
    if (!node && ends.length > 0 && ends.every(({ x }) => Math.abs(x - point.x) < 0.05)) return read(ends[0]);
    met++;
    if (node) return [node.level, ...ends.sort((a, b) => a.x - b.x).map(read)];
    if (leaves.some((leaf) => near(leaf, point))) return LEAF;
    throw new Error(`A line ends on nothing, at ${point.x}, ${point.y}.`);
  };
  const tree = read(nodes.toSorted((a, b) => a.y - b.y)[0] ?? leaves[0]);
  if (met !== nodes.length + leaves.length) throw new Error('Some nodes or leaves are not joined to the root.');
  return tree;
}

/** The texts of the pairs of labels `{ text, left, right, top, bottom }` that overlap. */
export const overlapsAmong = (labels) =>
  labels.flatMap((a, i) =>
    labels
      .slice(0, i)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `“${a.text}” on “${b.text}”`),
  );

/** The ink of each label, taking a character as half an em wide and a digit as 0.7 em tall. */
export const labelsOf = ({ marks }) =>
  marks
    .filter(({ kind }) => kind === 'text')
    .map(({ text, x, y, size, anchor }) => {
      const width = text.length * size * (/^[\d+]/.test(text) ? 0.5 : /^[{}]/.test(text) ? 0.3 : 0.44);
      const left = x - width * ({ start: 0, end: 1 }[anchor] ?? 0.5);
      return { text, left, right: left + width, top: y - size * 0.35, bottom: y + size * 0.35 };
    });

export const marked = ({ marks }, name) =>
  marks.filter(({ data }) => data?.[name]).map(({ x, y, data }) => ({ x, y, [name]: data[name] }));
export const rowOf = (scene) =>
  marked(scene, 'row')
    .sort((a, b) => a.x - b.x)
    .map(({ row }) => row);
export const treeIn = (scene) =>
  drawnTree({
    nodes: marked(scene, 'level'),
    leaves: marked(scene, 'leaf'),
    paths: scene.marks.filter(({ kind, square }) => kind === 'path' && !square).map(pathData),
  });
