import { nameOf, type Names } from '../../../core/tree/names.ts';
import type { TreeSpan } from './span.ts';

/** Returns a flag for each of a tree's names, which says whether the file writes that name in quotes. */
export type QuotedIn = (span: TreeSpan, names: Names) => Uint8Array;

function quotedWords(text: string): string[] {
  if (!/['"]/.test(text)) return [];
  // A comment may hold a lone apostrophe, so comments are matched too, and passed over.
  const tokens = text.match(/'(?:[^'\n]|'')*'|"[^"\n]*"|\[[^\]]*\]/g) ?? [];
  return tokens.filter((token) => token[0] !== '[').map((token) => token.slice(1, -1).replaceAll("''", "'"));
}

/** Each word that is quoted between the trees, with the start of the first tree that it comes before. */
function quotedBetween(text: string, spans: TreeSpan[]): Map<string, number> {
  const places = new Map<string, number>();
  spans.forEach(({ start }, i) => {
    for (const word of quotedWords(text.slice(spans[i - 1]?.end ?? 0, start)))
      if (!places.has(word)) places.set(word, start);
  });
  return places;
}

/**
 * Finds which names are quoted when they do not come straight from the tree, because a table of taxa supplied them or a
 * network lost some leaves. The text between the trees is searched once for the whole file.
 */
export function quoteFinder(text: string, spans: TreeSpan[]): QuotedIn {
  let between: Map<string, number> | undefined;
  return ({ start, end }, names) => {
    const places = (between ??= quotedBetween(text, spans));
    const own = new Set(quotedWords(text.slice(start, end)));
    return Uint8Array.from(names.ends, (_, leaf) => {
      const name = nameOf(names, leaf);
      return Number(own.has(name) || (places.get(name) ?? Infinity) <= start);
    });
  };
}
