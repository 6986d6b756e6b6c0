import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command)).find(isProgram);
}

/** The program that an environment variable names, if it is set. */
export function namedBy(variable) {
  const path = process.env[variable];
  if (path && !isProgram(path)) throw new Error(`${variable} is ${path}, which is not a program that can be run.`);
  return path || undefined;
}
