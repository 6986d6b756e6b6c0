import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { inflateSync } from 'fflate';
import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/words.ts';
import { checkFileSize, MAX_FILE_BYTES } from '../read/file.ts';

const MAX_FILES = 20_000;
const [STORED, DEFLATED] = [0, 8];
const LOCKED = 'This zip has a password. Unpack it, and drop its files.';

/** A file whose size is known before it is read. */
export interface UnreadFile {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

export function checkFileCount(count: number): void {
  if (count <= MAX_FILES) return;
  throw new InputError(`The limit is ${grouped(MAX_FILES)} files at a time, and these are more.`);
}

/** What is kept of zip.js's entry for a file. Thousands of whole entries would keep the garbage collector busy. */
type Packing = Pick<FileEntry, 'encrypted' | 'offset' | 'compressionMethod' | 'compressedSize'>;

/** The streams that zip.js sets up for each file would take twice as long as marking it, so fflate unpacks them. */
function unpack(
  zip: Uint8Array,
  size: number,
  { encrypted, offset, compressionMethod, compressedSize }: Packing,
): Uint8Array {
  if (encrypted) throw new InputError(LOCKED);
  if (compressionMethod !== STORED && compressionMethod !== DEFLATED)
    throw new InputError('It is packed in an unusual way. Unpack the zip, and drop its files.');
  try {
    // A file's header has 30 bytes, which end in the lengths of the two fields that follow it.
    const header = new DataView(zip.buffer, offset);
    const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    const packed = zip.subarray(start, start + compressedSize);
    return compressionMethod === STORED ? packed : inflateSync(packed, { out: new Uint8Array(size) });
  } catch {
    throw new InputError('It cannot be unpacked from the zip. Download that again.');
  }
}

/** The files of a zip, which is refused at once past a limit. */
export async function filesInZip(file: Blob): Promise<UnreadFile[]> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Names are only shown and never written to, so none is unsafe.
  const zip = new ZipReader(new Uint8ArrayReader(bytes), { strictness: 'tolerant' });
  const files: UnreadFile[] = [];
  let allLocked = true;
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      const { filename: name, uncompressedSize: size, encrypted, offset, compressionMethod, compressedSize } = entry;
      if (entry.directory || name.endsWith('\\')) continue;
      const packing = { encrypted, offset, compressionMethod, compressedSize };
      checkFileCount(files.push({ name, size, bytes: async () => unpack(bytes, size, packing) }));
      allLocked &&= encrypted;
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('This zip is damaged or cut off. Download it again.');
  }
  if (files.length === 0) throw new InputError('This zip is empty.');
  if (allLocked) throw new InputError(LOCKED);
  if (files.reduce((sum, { size }) => sum + size, 0) <= MAX_FILE_BYTES) return files;
  throw new InputError(`The limit for a zip is ${MAX_FILE_BYTES / 1e6} MB, and this one has more once it is unpacked.`);
}
