// Finds the trees of a NEXUS file: Maddison, Swofford and Maddison, Systematic Biology 46 (1997).
import { InputError } from '../../../core/inputError.ts';
import { ACCEPTED } from '../refusals.ts';
import { matchAt, pastBlanks, semicolonFrom, UNCLOSED_COMMENT } from './lexis.ts';
import { AFTER_TOKEN, isQuote, quotedAt, quoteEnd, UNCLOSED_QUOTE } from './quotes.ts';
import { rootedMark, spanAt, type TreeSpan } from './span.ts';
import { foldedName, namesByNumber, namesByTable, readTranslateTable, type Taxa, type TranslateTable } from './taxa.ts';
import { eachToken, setting, tokenAt, tokensFrom, type Token } from './tokens.ts';

const HEADER = /^[ \t\ufeff]*(#nexus|begin[ \t]+(trees|taxa)[ \t]*;)/im;

/** What the commands of a block have said so far. */
interface Block {
  kind: string;
  table: TranslateTable;
  dimensions: Token[];
  title?: string;
  link?: string;
}

function blockOf(kind: string): Block {
  return { kind, table: { names: new Map() }, dimensions: [] };
}

function translator({ table, link }: Block, lists: Taxa[], byTitle: Map<string, Taxa>): TreeSpan['translate'] {
  const linked = link ? byTitle.get(foldedName(link)) : undefined;
  const [taxa, guessed] = [linked ?? lists.at(-1), !linked && lists.length > 1];
  return (labels, notes) => {
    if (table.names.size > 0) return namesByTable(labels, table, notes);
    return taxa ? namesByNumber(labels, taxa, guessed, notes) : labels;
  };
}

function isStrayQuote(text: string, at: number): boolean {
  const name = quotedAt(text, at, AFTER_TOKEN);
  if (!isQuote(text[at]) || (name && !name.repaired)) return false;
  const end = Math.max(name?.end ?? -1, quoteEnd(text, at));
  return end < 0 || end > semicolonFrom(text, at);
}

function treeAfter(text: string, from: number): TreeSpan {
  const words: string[] = [];
  const broken = (start: number, refusal: string): TreeSpan => {
    const end = semicolonFrom(text, start);
    return { start, end, commas: 0, opens: 0, refusal, cutOff: end === text.length, title: words.join(' ') };
  };
  let at = pastBlanks(text, from);
  while (at < text.length && !'=;('.includes(text[at])) {
    if (text[at] === '[') return broken(at, UNCLOSED_COMMENT);
    if (isStrayQuote(text, at)) return broken(at, UNCLOSED_QUOTE);
    const { value, end } = tokenAt(text, at);
    if (value !== '*' || text[at] !== '*') words.push(value);
    at = pastBlanks(text, end);
  }
  const start = text[at] === '=' ? pastBlanks(text, at + 1) : at;
  if (start === text.length || text[start] === ';') return broken(start, 'A Tree command has no tree');
  const rooted = rootedMark(text.slice(from, start));
  return { ...spanAt(text, start), title: words.join(' ') || undefined, rooted };
}

/** The trees of a NEXUS file, or nothing if the text is not one. */
export function findInNexus(text: string): TreeSpan[] | undefined {
  // The header may follow a title, and may be missing from a block that was copied alone.
  const start = text.slice(0, 10_000).search(HEADER);
  if (start < 0 || /[(,]'[^']*$/.test(text.slice(0, start).replaceAll("''", ''))) return undefined;
  const spans: TreeSpan[] = [];
  const lists: Taxa[] = [];
  const byTitle = new Map<string, Taxa>();
  let block = blockOf('');
  const addTaxa = (at: number, dimensions?: Token[]): void => {
    const taxa = { text, at, title: block.title, dimensions };
    lists.push(taxa);
    if (taxa.title && !byTitle.has(foldedName(taxa.title))) byTitle.set(foldedName(taxa.title), taxa);
  };
  for (let at = pastBlanks(text, start); at < text.length; at = pastBlanks(text, at)) {
    const { value, end } = tokenAt(text, at);
    const command = value.toLowerCase();
    at = end;
    if (command === '#nexus' || command === ';') continue;
    if (block.kind === 'trees' && (command === 'tree' || command === 'utree')) {
      const span = treeAfter(text, at);
      spans.push({ ...span, translate: translator(block, lists, byTitle) });
      at = span.end;
    } else if (block.kind === 'trees' && command === 'translate') at = readTranslateTable(text, at, block.table);
    else {
      if (command === 'begin') block = blockOf(matchAt(/\w+/y, text, pastBlanks(text, at)).toLowerCase());
      else if (command === 'title') block.title = tokensFrom(text, at)[0]?.value;
      else if (command === 'link') block.link = setting(tokensFrom(text, at), 'taxa') ?? block.link;
      else if (command === 'dimensions') block.dimensions = tokensFrom(text, at);
      else if (command === 'taxlabels') addTaxa(at);
      else if (command === 'matrix' && lists.length === 0 && /^(data|characters)$/.test(block.kind))
        addTaxa(at, block.dimensions);
      at = eachToken(text, at);
    }
  }
  if (spans.length === 0) throw new InputError(`This NEXUS file has no tree in a Trees block. ${ACCEPTED}`);
  return spans;
}
