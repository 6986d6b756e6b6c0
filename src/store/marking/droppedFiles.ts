import { InputError } from '../../core/inputError.ts';
import type { NamedFile } from '../../formats/homework/pile.ts';
import { checkFileCount } from '../../formats/homework/zip.ts';

/** Lists the files of a drop, including those inside its folders. */
export async function filesOf(dropped: (File | FileSystemEntry)[], signal: AbortSignal): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  const all = [...dropped];
  for (const item of all) {
    signal.throwIfAborted();
    if (item instanceof Blob) files.push({ name: item.name, content: item });
    else if (item.isFile) {
      const content = await new Promise<File>((...settle) => (item as FileSystemFileEntry).file(...settle));
      checkFileCount(files.push({ name: item.fullPath.slice(1), content }));
    } else {
      const reader = (item as FileSystemDirectoryEntry).createReader();
      const refusal = new InputError('The browser could not read the folder. Drop its files, or a zip of it.');
      const next = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, () => reject(refusal)));
      for (let some = await next(); some.length > 0; some = await next()) all.push(...some);
    }
  }
  return files;
}
