import { cached } from '../../../core/cache.ts';
import { packNames, unpackNames, type Names } from '../../../core/tree/names.ts';
import type { FullReading } from '../reading.ts';
import { errorAt } from '../refusals.ts';
import { parse } from './parse.ts';
import { REQUOTED, unquoted } from './quotes.ts';
import { rank } from './ranking.ts';
import type { TreeSpan } from './span.ts';

export interface FoundTrees {
  text: string;
  spans: TreeSpan[];
}

function quotedWords(text: string): string[] {
  if (!/['"]/.test(text)) return [];
  // A comment may hold a lone apostrophe, so comments are matched too, and passed over.
  const tokens = text.match(/'(?:[^'\n]|'')*'|"[^"\n]*"|\[[^\]]*\]/g) ?? [];
  return tokens.filter((token) => token[0] !== '[').map((token) => token.slice(1, -1).replaceAll("''", "'"));
}

/** Each word that is quoted between the trees, with the start of the first tree that it comes before. */
const quotedBetween = cached(({ text, spans }: FoundTrees): Map<string, number> => {
  const places = new Map<string, number>();
  spans.forEach(({ start }, i) => {
    for (const word of quotedWords(text.slice(spans[i - 1]?.end ?? 0, start)))
      if (!places.has(word)) places.set(word, start);
  });
  return places;
});

/** The leaves' names. Where they do not come straight from the tree, the file is searched for those that it quotes. */
function namesOf(file: FoundTrees, { start, end, translate }: TreeSpan, labels: Names, notes: Set<string>): Names {
  if (labels.quoted && !translate && !notes.has(REQUOTED)) return labels;
  let names = unpackNames(labels);
  if (translate) names = translate(names, notes);
  // Once some name has needed a repair, curled quotes round a single word are taken for quotes too.
  if (notes.has(REQUOTED)) names = names.map((name) => (/^(‘.*’|“.*”)$/.test(name) ? unquoted(name, true) : name));
  const [own, places] = [new Set(quotedWords(file.text.slice(start, end))), quotedBetween(file)];
  const quoted = Uint8Array.from(names, (name) => Number(own.has(name) || (places.get(name) ?? Infinity) <= start));
  return { ...packNames(names), quoted };
}

/** Turns one tree of a file into a ranked tree, keeping the order of children and the leaves' names. */
export function readTree(file: FoundTrees, span: TreeSpan, tolerance: number): FullReading {
  const { refusal, rooted, title } = span;
  if (refusal) throw errorAt(file.text, span.start, refusal);
  const notes = new Set<string>();
  const written = parse(file.text, span, notes);
  const { seemsRooted, caveats, ...ranked } = rank(written, tolerance, notes);
  const { arities } = written;
  const unrooted = rooted === false || (!rooted && !seemsRooted && arities[0] === 3 && arities.length > 1);
  if (unrooted) notes.add('The tree looks unrooted, so its root may be arbitrary and its levels may not follow time.');
  const names = namesOf(file, span, written.names, notes);
  return {
    ...ranked,
    notes: [...notes],
    caveats: { ...caveats, unrooted },
    ...(names.text !== '' && { names }),
    ...(title && { title }),
  };
}
