import { checkSize, InputError, MAX_LEAVES } from '../../../core/inputError.ts';
import { NamePacker } from '../../../core/tree/names.ts';
import { grouped, quoted } from '../../../core/words.ts';
import { errorAt } from '../refusals.ts';
import { Cursor, QUOTE_IT } from './cursor.ts';
import { matchAt, wordEnd } from './lexis.ts';
import { hybridsIn, treeOfNetwork, type Hybrid } from './network.ts';
import { isQuote } from './quotes.ts';
import type { TreeSpan } from './span.ts';
import type { ParsedTree } from './written.ts';

const MAX_BRACKETS = 2 * MAX_LEAVES;

function unexpected({ text, at }: Cursor, inside: boolean): InputError {
  if (text[at] === ')') return errorAt(text, at, 'A “)” has no “(” to close');
  const found = quoted(text.slice(at, Math.max(at + 1, wordEnd(text, at))));
  if (inside) return errorAt(text, at, `A comma or “)” should come before ${found}`);
  return errorAt(text, at, `The tree has ended, but ${found} follows`, 'Is a “(” or a “;” missing?');
}

export function parse(text: string, span: TreeSpan, notes: Set<string>): ParsedTree {
  const { commas, opens } = span;
  checkSize(commas + 1);
  if (opens > MAX_BRACKETS) throw new InputError(`The limit for a tree is ${grouped(MAX_BRACKETS)} pairs of brackets.`);
  const [parents, lengths] = [new Int32Array(opens), new Float64Array(opens)];
  const [arities, labels, positions] = [new Uint32Array(opens), new Uint32Array(opens), new Uint32Array(opens)];
  const [leafParents, leafLengths] = [new Int32Array(commas + 1), new Float64Array(commas + 1)];
  const nodeOfGap = new Uint32Array(commas);
  const names = new NamePacker(commas + 1);
  const inQuotes = new Uint8Array(commas + 1);
  const cursor = new Cursor(text, span, notes);
  const hybrids: Hybrid[] = [];
  let [node, nodes, lastLength] = [-1, 0, NaN];
  let leaf = 0;
  for (; ; leaf++, cursor.at++) {
    let from = cursor.at;
    for (; cursor.peek() === '('; node = nodes++) {
      parents[nodes] = node;
      arities[nodes] = 1;
      positions[nodes] = cursor.at++;
      from = cursor.at;
    }
    const start = cursor.at;
    inQuotes[leaf] = Number(isQuote(cursor.peek()));
    names.add(cursor.name(from));
    if (cursor.network) hybrids.push(...hybridsIn(text.slice(start, cursor.at), leaf));
    leafParents[leaf] = node;
    leafLengths[leaf] = cursor.length(node < 0);
    // In `A:0,5` the digits after the comma would otherwise become a leaf.
    const afterWhole = Number.isNaN(leafLengths[leaf]) && Number.isInteger(lastLength);
    if (afterWhole && /^\d,\d+(e[-+]?\d+)?$/i.test(text.slice(start - 2, cursor.at)))
      throw errorAt(text, start - 1, 'A branch length seems to have a decimal comma', 'Newick needs a point.');
    lastLength = leafLengths[leaf];
    for (; node >= 0 && cursor.peek() === ')'; node = parents[node]) {
      cursor.at++;
      const label = cursor.label();
      if (cursor.network) hybrids.push(...hybridsIn(label, -1));
      if (label !== '' && /^\d{1,9}$/.test(label)) labels[node] = Number(label);
      lastLength = lengths[node] = cursor.length(node === 0);
    }
    const next = cursor.peek();
    if (!next && node < 0) break;
    if (!next && matchAt(/;[^\s(]+[,)]|;[^\s(]+;/y, text, span.end) && !matchAt(/;end/iy, text, span.end))
      throw errorAt(text, span.end, 'A “;” ends the tree while a “(” is still open', `If it ${QUOTE_IT}`);
    if (!next) throw errorAt(text, positions[node], 'A “(” is never closed', 'Is a “)” missing, or the end cut off?');
    if (next !== ',' || node < 0) throw unexpected(cursor, node >= 0);
    nodeOfGap[leaf] = node;
    arities[node]++;
  }
  // The commas of SIMMAP states were counted as leaves.
  const packed = names.finish();
  const written = {
    parents,
    arities,
    lengths,
    labels,
    nodeOfGap: nodeOfGap.subarray(0, leaf),
    leafParents: leafParents.subarray(0, leaf + 1),
    leafLengths: leafLengths.subarray(0, leaf + 1),
    names: { text: packed.text, ends: packed.ends.subarray(0, leaf + 1), quoted: inQuotes.subarray(0, leaf + 1) },
  };
  return treeOfNetwork(written, hybrids, notes);
}
