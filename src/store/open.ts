import { InputError } from '../core/inputError.ts';
import { checkFileSize, DEFAULT_TOLERANCE, isGzip } from '../formats/read/file.ts';
import type { OpenedTree, openText, ReadOptions } from '../worker/open.ts';
import { explore } from './explore.ts';
import { copyFile } from './fileCopy.ts';
import { idOf } from './idOf.ts';
import type { TreeText } from './kept.ts';
import { inWorker, showWhenReady, waitFor, type ShowOptions } from './stage/showTree.ts';
import type { Built } from './stage/state.ts';

/** A text up to this length is read on the main thread, which is quicker than a round trip to the worker. */
export const MAX_TEXT_ON_PAGE = 50_000;

export const FIRST_TREE: ReadOptions = { index: 0, tolerance: DEFAULT_TOLERANCE, onward: 1 };

let readOnPage: typeof openText | undefined;

/** The reader is left out of the first bundle, and is loaded when the first text is opened. */
async function loadReader(): Promise<void> {
  readOnPage ??= (await import('../worker/open.ts')).openText;
}

export function readText(text: TreeText, picking: ReadOptions, kept?: string): Built | Promise<Built> {
  const { name, data, oneBlock } = text;
  const finish = ({ indexed, ...facts }: OpenedTree): Built => {
    const { model, tree, names, times } = indexed;
    const file = { ...facts, tolerance: picking.tolerance, text };
    return { model, indexed, source: { kind: 'given', tree, names, times }, file, kept };
  };
  // A short gzip file may unpack to any length.
  const short =
    !(data instanceof Blob) && data.length <= MAX_TEXT_ON_PAGE && (typeof data === 'string' || !isGzip(data));
  const coming = { label: `Reading ${name}`, reading: { ...picking, text } };
  if (short) {
    const read = (): Built => finish(readOnPage!(data, oneBlock, picking));
    return readOnPage ? read() : waitFor(explore, loadReader(), coming).then(read);
  }
  return inWorker(explore, 'open', { id: idOf(text), data: new Blob([data]), oneBlock, ...picking }, coming).then(
    finish,
  );
}

/** Opens a file or a pasted text at its first readable tree. */
export function openFile(name: string, content: Blob | string, arrival?: ShowOptions): Promise<boolean> {
  const work = async (): Promise<Built> => {
    if (typeof content === 'string' && !content.trim())
      throw new InputError('The text is empty. Type or paste a tree first.');
    const blob = new Blob([content]);
    checkFileSize(blob.size);
    if (blob.size > MAX_TEXT_ON_PAGE) {
      // The file is copied while the worker reads it. The copy then replaces the file handle, which can go stale.
      const text = { name, data: blob };
      const [built, copy] = await Promise.all([readText(text, FIRST_TREE), copyFile(name, blob)]);
      Object.assign(text, copy);
      return built;
    }
    const coming = { label: `Reading ${name}` };
    const { data, hash } = await waitFor(explore, copyFile(name, blob), coming);
    return readText(
      { name, data: new Uint8Array(await waitFor(explore, data.arrayBuffer(), coming)), hash },
      FIRST_TREE,
    );
  };
  return showWhenReady(explore, work, arrival);
}

export function readTyped(typed: string, oneBlock: boolean): Built | Promise<Built> {
  checkFileSize(typed.length);
  const data = typed.length > MAX_TEXT_ON_PAGE ? new Blob([typed]) : typed;
  return readText({ name: 'Typed text', data, typed: true, oneBlock }, FIRST_TREE);
}

/** Shows the tree of a whole permutation or partition, as if it had been typed. */
export function openTyped(typed: string, oneBlock: boolean): Promise<boolean> {
  return showWhenReady(explore, () => readTyped(typed, oneBlock));
}

/** The latest options for reading the open file, including those of a read that has not finished. */
function latestPicking(): ReadOptions {
  const { current, coming } = explore.getState();
  const { index, tolerance, model } = coming?.reading?.text === current!.file!.text ? coming.reading : current!.file!;
  return { index, tolerance, model };
}

/** Reads the open file again, for another of its trees or with another tolerance. */
export function reopen(changes: Partial<ReadOptions>, arrival?: ShowOptions): Promise<boolean> {
  const { file, kept } = explore.getState().current!;
  const picking = { ...latestPicking(), ...changes };
  return showWhenReady(explore, () => readText(file!.text, picking, kept), arrival);
}

/** Goes to the next or the previous readable tree of the open file. */
export function moveInFile(onward: 1 | -1): void {
  const index = latestPicking().index + onward;
  if (index >= 0 && index < explore.getState().current!.file!.count) void reopen({ index, onward });
}
