// Finds the trees of a NEXUS file: Maddison, Swofford and Maddison, Systematic Biology 46 (1997).
import { InputError } from '../../../core/inputError.ts';
import { ACCEPTED } from '../refusals.ts';
import { isQuote, matchAt, pastBlanks, quoteEnd, semicolonFrom } from './lexis.ts';
import { AFTER_TOKEN, looseEnd, strictEnd } from './looseQuotes.ts';
import { rootedMark, spanAt, type FoundTrees, type TreeSpan } from './span.ts';
import {
  namesByNumber,
  namesByTable,
  foldedName,
  readTranslateTable,
  taxaAt,
  type TranslateTable,
  type Taxa,
} from './taxa.ts';
import { eachToken, setting, tokenAt, tokensFrom, type Token } from './tokens.ts';

const HEADER = /^[ \t\ufeff]*(#nexus|begin[ \t]+(trees|taxa)[ \t]*;)/im;

/** The header may follow a title, and may be missing from a block that was copied alone. */
function startOf(text: string): number {
  const head = text.slice(0, 10_000);
  const at = head.search(HEADER);
  return at > 0 && /[(,]'[^']*$/.test(head.slice(0, at).replaceAll("''", '')) ? -1 : at;
}

export function isNexus(text: string): boolean {
  return startOf(text) >= 0;
}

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
  if (!isQuote(text.charCodeAt(at)) || strictEnd(text, at, AFTER_TOKEN) >= 0) return false;
  const end = Math.max(looseEnd(text, at, AFTER_TOKEN), quoteEnd(text, at));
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
    if (text[at] === '[') return broken(at, 'A comment opens with “[” and is never closed');
    if (isStrayQuote(text, at)) return broken(at, 'A quote is never closed');
    const { value, end } = tokenAt(text, at);
    if (value !== '*' || text[at] !== '*') words.push(value);
    at = pastBlanks(text, end);
  }
  const start = text[at] === '=' ? pastBlanks(text, at + 1) : at;
  if (start === text.length || text[start] === ';') return broken(start, 'A Tree command has no tree');
  const rooted = rootedMark(text.slice(from, start));
  return { ...spanAt(text, start), title: words.join(' ') || undefined, rooted };
}

export function findInNexus(text: string): FoundTrees {
  const spans: TreeSpan[] = [];
  const lists: Taxa[] = [];
  const byTitle = new Map<string, Taxa>();
  let block = blockOf('');
  const addTaxa = (list: Taxa['list']): void => {
    const taxa = { title: block.title, list };
    lists.push(taxa);
    if (taxa.title && !byTitle.has(foldedName(taxa.title))) byTitle.set(foldedName(taxa.title), taxa);
  };
  for (let at = pastBlanks(text, startOf(text)); at < text.length; at = pastBlanks(text, at)) {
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
      else if (command === 'taxlabels') addTaxa(taxaAt(text, at));
      else if (command === 'matrix' && lists.length === 0 && /^(data|characters)$/.test(block.kind))
        addTaxa(taxaAt(text, at, block.dimensions));
      at = eachToken(text, at, ';');
    }
  }
  if (spans.length === 0) throw new InputError(`This NEXUS file has no tree in a Trees block. ${ACCEPTED}`);
  return { spans, notes: [] };
}
