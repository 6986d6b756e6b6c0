import { nameOf, type Names } from '../../../core/tree/names.ts';
import type { TreeSpan } from './span.ts';

/** A file names its taxa near its start, however many trees follow. */
const LONGEST_HEAD = 20_000_000;

/**
 * Which names the file writes in quotes, where they are not all as the tree itself writes them: they may come from a
 * table of taxa, or a network may have lost some.
 */
export function quotedIn(text: string, { start, end }: TreeSpan, names: Names): Uint8Array {
  const searched = text.slice(0, Math.min(start, LONGEST_HEAD)) + text.slice(start, end);
  // A comment may hold a lone apostrophe, so comments are matched too, and passed over.
  const tokens = searched.match(/'(?:[^'\n]|'')*'|"[^"\n]*"|\[[^\]]*\]/g) ?? [];
  const quoted = new Set(
    tokens.filter((token) => token[0] !== '[').map((token) => token.slice(1, -1).replaceAll("''", "'")),
  );
  return Uint8Array.from(names.ends, (_, leaf) => Number(quoted.has(nameOf(names, leaf))));
}
