import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { checkFileSize, MAX_FILE_BYTES } from '../read/file.ts';

const MAX_FILES = 20_000;
const LOCKED = 'This zip has a password. Unpack it, and drop its files.';

/** A file whose size is known before it is read. */
export interface Source {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

export function checkFileCount(count: number): void {
  if (count <= MAX_FILES) return;
  throw new InputError(`The limit is ${grouped(MAX_FILES)} files at a time, and these are more.`);
}

/** The files of a zip, which is refused at once past a limit. */
export async function filesInZip(file: Blob): Promise<Source[]> {
  checkFileSize(file.size);
  const bytes = new Uint8ArrayReader(new Uint8Array(await file.arrayBuffer()));
  // Names are only shown and never written to, so none is unsafe.
  const zip = new ZipReader(bytes, { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' });
  const files: FileEntry[] = [];
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      if (!entry.directory && !entry.filename.endsWith('\\')) checkFileCount(files.push(entry));
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('This zip is damaged or cut off. Download it again.');
  }
  if (files.length === 0) throw new InputError('This zip is empty.');
  if (files.every(({ encrypted }) => encrypted)) throw new InputError(LOCKED);
  if (files.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0) > MAX_FILE_BYTES) {
    throw new InputError(
      `The limit for a zip is ${MAX_FILE_BYTES / 1e6} MB, and this one has more once it is unpacked.`,
    );
  }
  return files.map((entry) => ({
    name: entry.filename,
    size: entry.uncompressedSize,
    bytes: () =>
      entry.getData(new Uint8ArrayWriter()).catch(() => {
        throw new InputError(entry.encrypted ? LOCKED : 'It cannot be unpacked from the zip. Download that again.');
      }),
  }));
}
