// NEXUS files of many trees, as a chain writes them.
const LEAVES = 120;

function subtree(first, count, tree, comments) {
  const comment = comments ? `[&rate=0.${(first * 37 + tree) % 1000}]` : '';
  const length = `:${comment}${(1 + ((first + count + tree) % 97) / 97).toFixed(6)}`;
  if (count === 1) return `${first}${length}`;
  const left = 1 + ((first + tree) % (count - 1));
  return `(${subtree(first, left, tree, comments)},${subtree(first + left, count - left, tree, comments)})${length}`;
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
