// The names that the labels of a NEXUS tree stand for.
import { cached } from '../../../core/cache.ts';
import { groupBy } from '../../../core/lists.ts';
import { counted, quoted } from '../../../core/words.ts';
import { errorAt } from '../refusals.ts';
import { REQUOTED } from './quotes.ts';
import { eachToken, setting, tokensFrom, type Token } from './tokens.ts';

export interface TranslateTable {
  names: Map<string, string>;
  repaired?: boolean;
}

/** A command that lists taxa from `at` on. A matrix, whose rows name them, has its dimensions. */
export interface Taxa {
  text: string;
  at: number;
  title?: string;
  dimensions?: Token[];
}

/** Reads the pairs of a Translate command into `table`. A pair ends at a comma or with its line. */
export function readTranslateTable(text: string, from: number, table: TranslateTable): number {
  let key: string | undefined;
  let [name, last] = ['', from];
  return eachToken(text, from, ({ value, at, end, repaired }) => {
    const [between, mark] = [text.slice(last, at), text[at]];
    last = end;
    table.repaired ||= repaired;
    if (mark === ',' && key !== undefined && !name) throw errorAt(text, at, 'A key of the Translate table has no name');
    if (mark === ',' || (name && /[\r\n]/.test(between))) [key, name] = [undefined, ''];
    if (mark === ',') return;
    if (mark === '=' && /^u?tree$/i.test(key ?? '')) throw errorAt(text, at, 'The Translate table lacks its final “;”');
    if (key === undefined) key = value;
    else table.names.set(key, (name += (name && between ? ' ' : '') + value));
  });
}

/** The names of the rows of the matrix at `from`, or none if they do not come to the number that it states. */
function rowNames(text: string, from: number, dimensions: Token[]): Token[] {
  const [rows, columns] = ['ntax', 'nchar'].map((key) => Number(setting(dimensions, key)));
  // A name starts each line, unless the rows are wrapped. Then one follows each full row of states.
  const byLine = new Map<string, Token>();
  const byCount: Token[] = [];
  let [last, states] = [from, columns];
  eachToken(text, from, (token) => {
    if (last === from || /[\r\n]/.test(text.slice(last, token.at))) byLine.set(token.value, token);
    last = token.end;
    if (states < columns) states += token.value.replace(/[({][^)}]*[)}]/g, '?').length;
    else {
      byCount.push(token);
      states = 0;
    }
  });
  if (byLine.size === rows) return [...byLine.values()];
  return byCount.length === rows && states === columns ? byCount : [];
}

/** The names of taxa are read once, for the first tree that needs them. `known` has the same names, folded. */
const listOf = cached(({ text, at, dimensions }: Taxa) => {
  const tokens = dimensions ? rowNames(text, at, dimensions) : tokensFrom(text, at);
  const listed = tokens.map(({ value }) => value);
  return { listed, known: new Set(listed.map(foldedName)), repaired: tokens.some(({ repaired }) => repaired) };
});

/** NEXUS ignores letter case, and takes an underscore for a space. */
export function foldedName(name: string): string {
  return name.toLowerCase().replaceAll('_', ' ');
}

/** This is built once, for the first tree with a label that is not a key of the table. */
const indexOf = cached((names: Map<string, string>) => ({
  known: new Set(names.values()),
  keysByFolded: groupBy(names.keys(), foldedName),
}));

export function namesByTable(labels: string[], { names, repaired }: TranslateTable, notes: Set<string>): string[] {
  const strays = labels.filter((label) => !names.has(label));
  const missing = strays.filter((label) => /^\d+$/.test(label)).length;
  if (missing > 0) notes.add(`The Translate table has no name for ${counted(missing, 'leaf', 'leaves')}.`);
  const otherCase = new Map<string, string>();
  if (strays.length > missing) {
    const used = new Set(labels);
    const { known, keysByFolded } = indexOf(names);
    for (const label of strays) {
      const spare = keysByFolded.get(foldedName(label))?.findLast((key) => !used.has(key));
      if (spare !== undefined && !known.has(label)) otherCase.set(label, names.get(spare)!);
    }
  }
  if (otherCase.size > 0) notes.add('Some labels matched the keys of the Translate table only in another letter case.');
  if (repaired) notes.add(REQUOTED);
  return labels.map((label) => names.get(label) ?? otherCase.get(label) ?? label);
}

/** Replaces each number that is not itself a name by the taxon at that position. `guessed` means no Link was given. */
export function namesByNumber(labels: string[], taxa: Taxa, guessed: boolean, notes: Set<string>): string[] {
  if (!labels.some((label) => /^\d+$/.test(label))) return labels;
  const { listed, known, repaired } = listOf(taxa);
  const named = labels.filter((label) => known.has(foldedName(label)));
  const names = labels.map((label) =>
    known.has(foldedName(label)) ? label : /^\d+$/.test(label) ? listed[Number(label) - 1] : undefined,
  );
  if (named.length === labels.length || !names.every((name) => name !== undefined)) return labels;
  if (named.length > 0) {
    if (new Set(names.map(foldedName)).size < new Set(labels).size) return labels;
    notes.add('The tree mixes names and numbers. Each number was read as the taxon at that place in the list.');
  }
  if (guessed) {
    const which = taxa.title ? `, ${quoted(taxa.title)}` : '';
    notes.add(`No Link says which block of taxa the tree’s numbers refer to, so the last one was used${which}.`);
  }
  if (repaired) notes.add(REQUOTED);
  return names;
}
