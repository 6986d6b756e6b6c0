// Reads the grade sheet of Moodle or Canvas, and writes cells into it without touching any other character.
import Papa from 'papaparse';
import { InputError } from '../../core/inputError.ts';
import { quoted } from '../../core/words.ts';
import type { CourseSystem } from './account.ts';

interface CsvRow {
  cells: string[];
  /** The row's offset in the text. */
  start: number;
  /** Whether its quotation marks do not pair up. */
  broken: boolean;
}

/** A student's line of the sheet. */
export interface StudentLine extends CsvRow {
  id: string;
  name: string;
  /** The names, addresses and numbers that a student might type as their own. */
  aliases: string[];
}

/** A column that can take marks. */
export interface GradeColumn {
  at: number;
  heading: string;
  /** The maximum grade, exactly as the sheet writes it. */
  maximum: string;
}

export interface CourseSheet {
  system: CourseSystem;
  text: string;
  delimiter: string;
  lines: StudentLine[];
  columns: GradeColumn[];
}

const GRADE = /^(Grade|Note|Bewertung|Calificación)$/i;
const MAXIMUM = /^(Maximum Grade|Note maximale|Bestwertung|Calificación máxima)$/i;
const PARTICIPANT = /^\D+\d+$/;
/** Canvas ends an assignment's heading with its number. */
export const ASSIGNMENT = /\s*\(\d+\)$/;

/** Three digits after a point or a comma could be thousands, so they make no number. */
function numberOf(cell: string): number {
  return /^\d+([.,](\d\d?|\d{4,}))?$/.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}

function rowsOf(text: string, delimiter: string, preview?: number): CsvRow[] {
  const rows: CsvRow[] = [];
  // The library counts from after a byte-order mark.
  const first = Number(text[0] === '\ufeff');
  let start = first;
  Papa.parse<string[]>(text, {
    delimiter,
    preview,
    step({ data: cells, errors, meta }) {
      if (cells.some((cell) => cell.trim())) rows.push({ cells, start, broken: errors.length > 0 });
      start = first + meta.cursor;
    },
  });
  return rows;
}

function tidy({ cells }: CsvRow): string[] {
  return cells.map((cell) => cell.trim().normalize());
}

function systemOf(headings: string[], student: string[] = []): CourseSystem | undefined {
  const hasId = headings.slice(1, 3).includes('ID');
  if (hasId && (/^(Student|LastName)$/.test(headings[0]) || headings.some((one) => ASSIGNMENT.test(one))))
    return 'Canvas';
  // In an unlisted language, a maximum such as 10.00 identifies a grade sheet, unless this is a table of trees.
  const looksGraded =
    student.length > 5 && student.some((cell, i) => /^\d+[.,]00$/.test(cell) && !/\p{L}/u.test(student[i - 1]));
  const graded =
    headings[0] === 'Identifier' ||
    headings.some((one) => MAXIMUM.test(one)) ||
    (looksGraded && headings.every(Boolean));
  if (graded && student.length > 0 && !student.some((cell) => /^[([]/.test(cell))) return 'Moodle';
}

/** How a text is laid out, if it starts as a grade sheet does. `top` counts the rows above its headings. */
export function sheetLayout(text: string): { system: CourseSystem; delimiter: string; top: number } | undefined {
  for (const delimiter of ',;\t') {
    const rows = rowsOf(text, delimiter, 10).map(tidy);
    for (const [top, headings] of rows.entries()) {
      const participant = rows.slice(top + 1).find(([first]) => PARTICIPANT.test(first));
      const system = headings.length > 2 && systemOf(headings, participant);
      if (system) return { system, delimiter, top };
    }
  }
}

function moodleColumns(headings: string[], students: string[][]): GradeColumn[] {
  const [grade, maximum] = [GRADE, MAXIMUM].map((name) => headings.findIndex((heading) => name.test(heading)));
  return headings.flatMap((heading, at) => {
    const maxima = [...new Set(students.map((cells) => cells[maximum < 0 ? at + 1 : maximum]))];
    const fits = grade < 0 ? students.every((cells) => !cells[at] || numberOf(cells[at]) >= 0) : at === grade;
    return fits && maxima.every((one) => numberOf(one) === numberOf(maxima[0]))
      ? { at, heading, maximum: maxima[0] }
      : [];
  });
}

export function readSheet(text: string): CourseSheet {
  const layout = sheetLayout(text);
  if (!layout) throw new InputError('This is not a grade sheet of Moodle or Canvas.');
  const { system, delimiter, top } = layout;
  const [head, ...rows] = rowsOf(text, delimiter).slice(top);
  const headings = tidy(head);
  const idAt = system === 'Moodle' ? 0 : headings.indexOf('ID');
  const idOf = ({ cells }: CsvRow): string | undefined => /(\d+)\s*$/.exec(cells[idAt] ?? '')?.[1];
  const students = rows.filter(idOf);
  const bad = rows.find((row) => row.broken || (idOf(row) && row.cells.length !== headings.length));
  if (bad) {
    const cause = bad.broken ? 'a stray quotation mark' : `${bad.cells.length} cells, not ${headings.length}`;
    throw new InputError(`The grade sheet’s row ${quoted(bad.cells[0])} has ${cause}. Download the sheet again.`);
  }
  if (students.length === 0) throw new InputError('This grade sheet lists no student.');

  // Canvas gives the points in the last row above its students.
  const points = rows[rows.indexOf(students[0]) - 1]?.cells ?? [];
  const columns = (
    system === 'Moodle'
      ? moodleColumns(headings, students.map(tidy))
      : headings.flatMap((heading, at) =>
          ASSIGNMENT.test(heading) ? { at, heading, maximum: points[at]?.trim() } : [],
        )
  ).filter(({ maximum }) => numberOf(maximum) > 0);
  if (columns.length === 0) {
    throw new InputError(
      `This grade sheet has no column of grades with one maximum, such as 10 or 10.00. Have ${system} grade the assignment in points, and download the sheet again.`,
    );
  }
  const lines = students.map((row) => {
    const cells = tidy(row);
    const name = system === 'Moodle' ? `${cells[1]} (${cells[0]})` : cells.slice(0, idAt).join(', ');
    const aliases = cells.slice(0, columns[0].at).filter((_, at) => at !== idAt && !ASSIGNMENT.test(headings[at]));
    return { ...row, id: idOf(row)!, name, aliases: [name, ...aliases] };
  });
  return { system, text, delimiter, lines, columns };
}

/** A share of the column's maximum, to two places, with the sheet's own decimal sign. */
export function gradeText({ delimiter }: CourseSheet, { maximum }: GradeColumn, share: number): string {
  const sign = /[.,]/.exec(maximum)?.[0] ?? (delimiter === ';' ? ',' : '.');
  return (share * numberOf(maximum)).toFixed(2).replace('.', sign);
}

/** The sheet's text with new cells in one column. Writing it afresh from its cells would change how it is quoted. */
export function withCells(
  { text, delimiter, lines }: CourseSheet,
  { at }: GradeColumn,
  grades: Map<StudentLine, string>,
): string {
  const lengthAt = (start: number, cell: string): number =>
    text[start] === '"' ? cell.replaceAll('"', '""').length + 2 : cell.replace(/\r$/, '').length;
  let [written, done] = ['', 0];
  for (const line of lines) {
    const grade = grades.get(line);
    if (!grade) continue;
    let { start } = line;
    for (const cell of line.cells.slice(0, at)) start = text.indexOf(delimiter, start + lengthAt(start, cell)) + 1;
    written += text.slice(done, start) + (text[start] === '"' || grade.includes(delimiter) ? `"${grade}"` : grade);
    done = start + lengthAt(start, line.cells[at]);
  }
  return written + text.slice(done);
}
