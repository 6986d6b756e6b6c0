import { endsInCall } from './notation/calls.ts';
import type { TreeSpan } from './trees/span.ts';

/** `((3,4),(1,5,7))` is a list of lists. A `;`, a bare number or a third depth would make it a tree. */
function isListOfLists(rest: string): boolean {
  if (!/^\(\s*\(\s*\d/.test(rest) || /[^\d\s,()]/.test(rest)) return false;
  return /^\([\s,]*\)\s*$/.test(rest.replace(/\(\s*\d[\d\s,]*\)/g, ''));
}

/** Round brackets serve Newick and permutations alike. This tells them apart by the first stretch that may be a tree. */
export function isNotation(text: string, first: TreeSpan | undefined): boolean {
  if (!first) return true;
  if (text[first.start] !== '(') return false;
  if (endsInCall(text.slice(Math.max(0, first.start - 40), first.start))) return true;
  const head = text.slice(first.start, Math.min(first.end, first.start + 1000)).normalize('NFKC');
  if (/^\(\s*(\\([a-z]{3}|[{,; ])|\{\s*[\d}]|\[[\d\s,]*\]\s*[,)[])/.test(head) && !head.includes(':')) return true;
  // As Newick, a call on a list would be one leaf and a comment.
  if (/^\(\s*\[[\s[]*-?\d/.test(head) && first.commas === 0 && first.opens === 1 && text[first.end] !== ';')
    return true;
  if (/^\(+\s*(np|numpy)\.\w+\(\d/.test(head)) return true;
  if (first.opens > 1 && !/^\([^()]*\)/.test(head)) return isListOfLists(text.slice(first.start));
  if (head.includes(':') || !/^\(\s*([-+−.]?\d|\)|$)/.test(head)) return false;
  // One list that starts with a number is a tree only if it is finished like one, and has a name or a label to show.
  return !(text[first.end] === ';' && /\p{L}|\)\s*\d/u.test(head.replace(/\\[a-z]+/gi, '')));
}
