import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { checkFileSize, MAX_FILE_BYTES } from '../read/file.ts';

const MAX_FILES = 20_000;

/** A file whose size is known before it is read. */
export interface Source {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

/** fflate walks the whole directory to unpack anything, so files are unpacked this many at a time. */
const BATCH = 500;

export function checkFileCount(count: number): void {
  if (count <= MAX_FILES) return;
  throw new InputError(`The limit is ${grouped(MAX_FILES)} files at a time, and these are more.`);
}

function directoryOf(zip: Uint8Array): UnzipFileInfo[] {
  const infos: UnzipFileInfo[] = [];
  const filter = (info: UnzipFileInfo): boolean => {
    // Folders are entries too, and a course system makes one for each file.
    checkFileCount(infos.push(info) / 2);
    return false;
  };
  try {
    unzipSync(zip, { filter });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('This zip is damaged or cut off. Download it again.');
  }
  return infos;
}

/** The files of a zip, which is refused at once past a limit. Only those up to `largest` bytes can be read. */
export async function filesInZip(file: Blob, largest: number): Promise<Source[]> {
  checkFileSize(file.size);
  const zip = new Uint8Array(await file.arrayBuffer());
  const infos = directoryOf(zip);
  if (zip[2] === 3 && zip[6] & 1) throw new InputError('This zip has a password. Unpack it, and drop its files.');
  const isFile = (i: number): boolean => !/[/\\]$/.test(infos[i].name);
  const files = [...infos.keys()].filter(isFile);
  checkFileCount(files.length);
  if (infos.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0) > MAX_FILE_BYTES) {
    throw new InputError(
      `The limit for a zip is ${MAX_FILE_BYTES / 1e6} MB, and this one has more once it is unpacked.`,
    );
  }

  /** The entries from `first` up to `end`, by name, or nothing if one of them is damaged. */
  const unpack = (first: number, end: number): Record<string, Uint8Array> | undefined => {
    let i = -1;
    try {
      return unzipSync(zip, { filter: ({ originalSize }) => ++i >= first && i < end && originalSize <= largest });
    } catch {
      return undefined;
    }
  };
  const lastOfName = new Map(infos.map(({ name }, i) => [name, i]));
  const repeated = new Set(infos.filter(({ name }, i) => lastOfName.get(name) !== i).map(({ name }) => name));
  let batch: { first: number; files?: Record<string, Uint8Array> } | undefined;
  return files.map((i) => {
    const { name, originalSize: size } = infos[i];
    const bytes = async (): Promise<Uint8Array> => {
      const first = i - (i % BATCH);
      if (batch?.first !== first) batch = { first, files: unpack(first, first + BATCH) };
      const found = ((!repeated.has(name) && batch.files) || unpack(i, i + 1))?.[name];
      if (!found) throw new InputError('It cannot be unpacked from the zip. Download that again.');
      return found;
    };
    return { name, size, bytes };
  });
}
