import { InputError } from '../../core/inputError.ts';
import { grouped, quoted } from '../../core/words.ts';
import { checkStudent, studentKey } from '../../exercises/homework.ts';

const MAX_COPIES = 300;

/** Whose copies to print: a student for each line, or for a lone number that many numbered copies. */
export function readClassList(text: string): string[] {
  // A list pasted from a spreadsheet has tabs between its columns.
  const lines = text.split(/\r\n?|\n/).flatMap((line) => line.replace(/\s+/g, ' ').trim() || []);
  const numbered = lines.length === 1 && /^\d+$/.test(lines[0]);
  const copies = numbered ? Number(lines[0]) : lines.length;
  if (copies === 0) throw new InputError('Give a number of copies, or a list of students.');
  if (copies > MAX_COPIES) throw new InputError(`Up to ${MAX_COPIES} copies print at a time, not ${grouped(copies)}.`);
  if (numbered) return Array.from({ length: copies }, (_, i) => String(i + 1));
  const seen = new Set<string>();
  for (const line of lines) {
    checkStudent(line);
    if (seen.has(studentKey(line)))
      throw new InputError(
        `${quoted(line)} is in the list twice, and would get the same trees twice. Add a number to one.`,
      );
    seen.add(studentKey(line));
  }
  return lines;
}
