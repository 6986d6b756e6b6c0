// Which line of a grade sheet gets which student's mark.
import { groupBy } from '../../core/lists.ts';
import { studentKey } from '../../exercises/homework.ts';
import type { GradebookRow, MarkingChoices } from './gradebook.ts';
import { ASSIGNMENT, gradeText, type CourseSheet, type GradeColumn, type StudentLine } from './sheet.ts';

/** The names under which the lecturer's choices are kept. */
export const COLUMN_CHOICE = 'column';
export function lineChoiceKey({ key }: GradebookRow): string {
  return `line ${key}`;
}

export interface Match {
  row: GradebookRow;
  line?: StudentLine;
  /** Why the student was not matched, unless the lecturer has since done so. */
  doubt?: string;
}

export interface SheetGrades {
  /** Missing while it is unclear which column is the homework's. */
  column?: GradeColumn;
  matches: Match[];
  grades: Map<StudentLine, string>;
}

/** A name with its words sorted, so that their order does not matter. */
function wordsOf(name: string): string {
  return studentKey(name)
    .split(/[\s,]+/)
    .sort()
    .join(' ');
}

/** The letters and digits of a name, without the accents and punctuation that a file name may lose. */
function lettersOf(name: string): string {
  return studentKey(name)
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '');
}

/** Moodle numbers a team's folder by its group, so the folder's name must be the participant's too. */
function isNamed({ cells: [identifier, fullName] }: StudentLine, folder: string): boolean {
  return [identifier.replace(/\d+\s*$/, ''), fullName]
    .map(lettersOf)
    .some((name) => name && lettersOf(folder).endsWith(name));
}

function matchesOf({ system, lines }: CourseSheet, rows: GradebookRow[], choices: MarkingChoices): Match[] {
  const byId = groupBy(lines, ({ id }) => id);
  const aliases = lines.flatMap((line) => [...new Set(line.aliases.map(wordsOf))].map((alias) => ({ alias, line })));
  const byAlias = groupBy(aliases, ({ alias }) => alias);
  const found = rows.map((row): Match => {
    const { account, student } = row;
    const fitting =
      account?.system === system
        ? byId.get(account.id)?.filter((line) => system === 'Canvas' || isNamed(line, account.name))
        : byAlias.get(wordsOf(student))?.map(({ line }) => line);
    if (fitting?.length === 1) return { row, line: fitting[0] };
    const sought = account?.system === system ? 'account’s name and number' : 'name';
    return { row, doubt: `${fitting?.length ? 'Several lines have' : 'No line has'} this ${sought}.` };
  });
  const chosen = (row: GradebookRow): StudentLine | undefined => byId.get(choices[lineChoiceKey(row)])?.[0];
  const claims = groupBy(found, ({ row, line }) => chosen(row) ?? line);
  return found.map(({ row, line, doubt }) => {
    const wanted = chosen(row) ?? line;
    const rivals = wanted ? claims.get(wanted)!.filter((other) => other.row !== row) : [];
    if (rivals.length === 0) return { row, line: wanted, doubt: doubt ?? (chosen(row) && 'You chose the line.') };
    const wins = chosen(row) && !rivals.some((other) => chosen(other.row));
    return { row, line: wins ? wanted : undefined, doubt: `Another student also fits ${wanted!.name}.` };
  });
}

/** A hand-in that waits for the lecturer's choice gets no grade. */
export function sheetGradesOf(
  sheet: CourseSheet,
  title: string,
  rows: GradebookRow[],
  choices: MarkingChoices,
): SheetGrades {
  const { columns } = sheet;
  const named = columns.filter(({ heading }) => lettersOf(heading.replace(ASSIGNMENT, '')) === lettersOf(title));
  // Canvas's only assignment may be another homework, whose grades must stay.
  const safe = columns.filter(
    ({ at }) => sheet.system === 'Moodle' || columns.length > 1 || sheet.lines.every(({ cells }) => !cells[at].trim()),
  );
  const column =
    columns.find(({ heading }) => heading === choices[COLUMN_CHOICE]) ??
    [named, safe].find(({ length }) => length === 1)?.[0];
  const counting = rows.filter(({ waiting }) => !waiting);
  const matches = matchesOf(sheet, counting, choices);
  const grades = new Map<StudentLine, string>();
  for (const { row, line } of matches) {
    if (line && column) grades.set(line, gradeText(sheet, column, row.total / row.marks.length));
  }
  return { column, matches, grades };
}
