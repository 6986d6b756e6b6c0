// Sage prints an ordered tree as nested square brackets, each after its label if it has one.
import { errorAt } from '../refusals.ts';

const LEAD = /^\s*(?:sage: *)?(?:\w+ *= *)?((?:Labelled)?OrderedTree\()?\s*(?=\w*\[\s*\w*\[)/;

/** The Newick for one of Sage's ordered trees, or nothing if the text is not one. */
export function newickOfSage(text: string, notes: string[]): string | undefined {
  const [lead, call] = LEAD.exec(text.slice(0, 1000)) ?? [];
  if (lead === undefined) return undefined;
  const body = text.trimEnd().slice(lead.length, call ? -1 : undefined);
  if (!body.includes(',') || /[^\w\s,[\]]|\w(?![\w[])/.test(body)) return undefined;
  const refusal = (at: number, cause: string): Error => errorAt(text, lead.length + at, cause);
  const slip = body.search(/(?<=\])\s*[\w[]|(?<=[[,])\s*,|(?<=,)\s*\]/);
  if (slip >= 0) throw refusal(slip, 'One comma should stand between two subtrees');
  const open: { label: string; at: number }[] = [];
  const newick = body.replace(/(\w*)\[(\s*\])?|[\],]/g, (mark, written: string, leaf: string, at: number) => {
    if (at > 0 && open.length === 0) throw refusal(at, `The tree has ended, but “${mark}” follows`);
    if (mark === ',') return mark;
    if (mark === ']') return `)${open.pop()!.label}`;
    const label = written === 'None' ? '' : written;
    if (leaf) return label;
    open.push({ label, at });
    return '(';
  });
  if (open.length > 0) throw refusal(open[open.length - 1].at, 'A “[” is never closed');
  notes.push('This was read as one of Sage’s ordered trees.');
  return `[&R] ${newick};`;
}
