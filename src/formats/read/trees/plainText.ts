// Finds Newick trees among titles, table cells and comments.
import { commentEnd, isBlank, matchAt } from './lexis.ts';
import { rootedMark, spanAt, type TreeSpan } from './span.ts';

/** A tree of one leaf has no brackets. It cannot start with a bare number, which is a permutation. */
const LONE_LEAF =
  /(\[&[RU]\] ?)?(('[^']*'){1,999}|[^\s\d(),:;=[\]{}'"$\\][^\s(),:;=[\]{}]*|\d[^\s(),:;[]*(?=:)|\d+[a-z_.][\w.]*)?(:[-+.\de]+)?;/iy;

function loneLeaves(text: string): TreeSpan[] | undefined {
  const spans: TreeSpan[] = [];
  for (let at = matchAt(/\s*/y, text, 0).length; at < text.length; at += matchAt(/\s*/y, text, at).length) {
    const { length } = matchAt(LONE_LEAF, text, at);
    if (length === 0) return undefined;
    spans.push({ start: at, end: at + length - 1, commas: 0, opens: 0 });
    at += length;
  }
  return spans;
}

/** The length of a tree of one leaf that fills the line from `at`. Above every tree, a bare word is a title. */
function leafLineLength(text: string, at: number, afterTree: boolean): number {
  const leaf = matchAt(LONE_LEAF, text, at);
  if (leaf.length < 2 || !matchAt(/; *([\r\n]|$)/y, text, at + leaf.length - 1)) return 0;
  return /^['[]|:[-+.]*\d/.test(leaf) || (afterTree && !/^end(block)?;/i.test(leaf)) ? leaf.length : 0;
}

/** The length of a remark in brackets, such as a title's “(Smith, 2020)”, or 0 if a tree may start here. */
function remarkLength(text: string, at: number, afterWords: boolean): number {
  const group = matchAt(/\([^()["\r\n]*\)/y, text, at);
  if (!group || /[(,] ?'/.test(group)) return 0;
  const after = text.slice(at + group.length, at + group.length + 200);
  const finished = /^ ?(: )?[^\s()]*\s*;/.test(after);
  const list = group.includes(',');
  const tree = afterWords ? list && finished : finished || (list && !/^ +\p{L}/u.test(after));
  return tree ? 0 : group.length;
}

/** The name in `tree apes = (…)`, or in `apes(…)` as ape writes it. */
function titleIn(before: string): string | undefined {
  const words = before.replace(/\[[^[\]]*\]/g, '').trim();
  return /^(?:u?tree +(?:\* *)?)?([^\s=,"]+) *=?$/i.exec(words)?.[1];
}

export function findInPlainText(text: string, notes: string[]): TreeSpan[] {
  const lone = loneLeaves(text);
  if (lone) return lone;
  const spans: TreeSpan[] = [];
  let skipped = false;
  // These describe the stretch since the last tree or line break.
  let [from, last, stray, inCell] = [0, '', -1, false];
  for (let at = 0; at < text.length;) {
    const char = text[at];
    const leaf = at === from ? leafLineLength(text, at, spans.length > 0) : 0;
    if (leaf) {
      spans.push({ start: at, end: at + leaf - 1, commas: 0, opens: 0 });
      at += leaf;
    } else if (char === '\n' || char === '\r') [from, last, stray, inCell] = [++at, '', -1, false];
    else if (char === '[') {
      const end = commentEnd(text, at);
      const broken = end < 0 && (spans.length > 0 || matchAt(/\[ *[&a-z]/iy, text, at));
      if (broken) spans.push(spanAt(text, at));
      at = broken ? spans[spans.length - 1].end : end < 0 ? text.length : end;
    } else if (char === '(' && last !== '\\') {
      const remark = remarkLength(text, at, /[^\t=,;"]/.test(last));
      if (remark) {
        at += remark;
        skipped = true;
        continue;
      }
      // After an unmatched “)”, this is the rest of a broken tree, so the error should point at that bracket.
      const span = spanAt(text, stray < 0 ? at : stray, inCell);
      const before = text.slice(Math.max(from, at - 200), at);
      spans.push(before ? { ...span, title: titleIn(before), rooted: rootedMark(before) } : span);
      at = Math.max(at, span.end) + Number(text[span.end] === ';');
      [from, last, stray] = [at, '', -1];
    } else {
      if (char === ')' && last !== '\\' && stray < 0) stray = at;
      if (stray >= 0 && char === ';' && (spans.length > 0 || /^[^\s,]+,\S+$/.test(text.slice(from, at)))) {
        spans.push({ start: stray, end: at, commas: 0, opens: 0 });
        stray = -1;
      }
      if (char === '"') inCell = !inCell;
      if (char === '\t' || !isBlank(text, at)) last = char;
      skipped ||= /[^\s;]/.test(last);
      at++;
    }
  }
  if (skipped) notes.push('Text outside the trees, such as a title or other columns, was skipped.');
  // With no opening bracket anywhere, what looked like trees may be a permutation's text.
  return text.includes('(') || spans.some(({ start }) => text[start] === '[') ? spans : [];
}
