// NEXUS files of many trees, as a chain writes them.
const LEAVES = 120;

function subtree(first, count, tree, comments) {
  const comment = comments ? `[&rate=0.${(first * 37 + tree) % 1000}]` : '';
  const length = `:${comment}${(1 + ((first + count + tree) % 97) / 97).toFixed(6)}`;
  if (count === 1) return `${first}${length}`;
  const left = 1 + ((first + tree) % (count - 1));
  return `(${subtree(first, left, tree, comments)},${subtree(first + left, count - left, tree, comments)})${length}`;
}

/**
 * As many trees of three leaves as there are taxa. With `translated`, a Translate table names two leaves of each and
 * the third is written out. Otherwise the leaves are numbers in a Taxa block.
 */
export function geneTreesOf(trees, translated) {
  const names = Array.from({ length: trees }, (_, i) => `taxon_${i + 1}`);
  const treeOf = (name, i) =>
    `tree gene_${i} = ((${((i + 1) % trees) + 1}:1,${((i + 2) % trees) + 1}:1):1,${translated ? name : i + 1}:2);`;
  return [
    `#NEXUS\nbegin taxa; taxlabels ${names.join(' ')};\nend;\nbegin trees;`,
    translated ? `translate ${names.map((name, i) => `${i + 1} ${name}`).join(',\n')};` : '',
    ...names.map(treeOf),
    'end;',
  ].join('\n');
}

/** A posterior has comments and a Translate table. Otherwise the leaves are numbers in a Taxa block. */
export function nexusOf(trees, posterior) {
  const names = Array.from({ length: LEAVES }, (_, i) => `'taxon ${i + 1}'`);
  return [
    `#NEXUS\nbegin taxa; taxlabels ${names.join(' ')};\nend;\nbegin trees;`,
    posterior ? `translate ${names.map((name, i) => `${i + 1} ${name}`).join(',\n')};` : '',
    ...Array.from({ length: trees }, (_, tree) => `tree STATE_${tree} = [&R] ${subtree(1, LEAVES, tree, posterior)};`),
    'end;',
  ].join('\n');
}
