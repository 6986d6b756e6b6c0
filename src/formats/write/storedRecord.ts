// Writes a stored record of unknown structure to a file, with nothing left out.
import { strToU8, zipSync } from 'fflate';

/**
 * A text is written as it is, and anything else as JSON. If it holds bytes, the file is a zip, in which each run of
 * bytes is a file that `record.json` names.
 */
export async function writeStoredRecord(record: unknown): Promise<{ extension: string; content: Blob }> {
  if (typeof record === 'string') return { extension: 'txt', content: new Blob([record]) };
  const parts = new Map<string, Blob>();
  const json = JSON.stringify(
    record ?? null,
    (field, value) => {
      if (value instanceof Map || value instanceof Set) return [...value];
      if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
      if (!(value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value))) return value;
      const file = `${parts.size + 1}-${field.replace(/\W/g, '')}`;
      parts.set(file, new Blob([value as BlobPart]));
      return { type: value.constructor.name, file };
    },
    2,
  );
  if (parts.size === 0) return { extension: 'json', content: new Blob([json]) };
  const files: Record<string, Uint8Array> = { 'record.json': strToU8(json) };
  for (const [file, part] of parts) files[file] = new Uint8Array(await part.arrayBuffer());
  return { extension: 'zip', content: new Blob([zipSync(files, { level: 0 }) as BlobPart]) };
}
