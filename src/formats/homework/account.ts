export type CourseSystem = 'Moodle' | 'Canvas';

/** The account that uploaded a file, according to the path that the course system gave the file. */
export interface Account {
  system: CourseSystem;
  name: string;
  id: string;
}

const PATHS: [CourseSystem, RegExp][] = [
  ['Moodle', /(?:^|[/\\])([^/\\]*?)_(\d+)_assignsubmission_/],
  ['Canvas', /(?:^|[/\\])([^/\\_\s\p{Lu}]*)(?:_LATE|_late)?_(\d+)_(?:\d+_[^/\\]+|text\.html)$/u],
];

export function accountOf(path: string): Account | undefined {
  for (const [system, pattern] of PATHS) {
    const [, name, id] = pattern.exec(path) ?? [];
    if (id) return { system, name, id };
  }
}

export function accountText({ system, name, id }: Account): string {
  return `${name} (${system} ${id})`;
}
