// Reads opened files, typed text and the records that the browser keeps into Explore.
import { idOf } from '../core/cache.ts';
import { InputError } from '../core/inputError.ts';
import { MODELS } from '../core/models/model.ts';
import { quoted } from '../core/words.ts';
import type { TreeSpec } from '../formats/links/exploreLink.ts';
import { oneOfParam, wholeParam, writeLink } from '../formats/links/link.ts';
import { checkFileSize, DEFAULT_TOLERANCE, isGzip } from '../formats/read/file.ts';
import { UNREADABLE } from '../text/failure.ts';
import type { OpenedTree, openText, ReadOptions } from '../worker/open.ts';
import { explore } from './explore.ts';
import { fetchKept, isKeptSetAside, type KeptEntry, type TreeText } from './kept.ts';
import { go } from './route.ts';
import { buildSpec, inWorker, showWhenReady, waitFor, type ShowOptions } from './stage/showTree.ts';
import type { Built } from './stage/state.ts';
import { inlineParams } from './treeLink.ts';

/** A text up to this length is read on the main thread, which is quicker than a round trip to the worker. */
export const MAX_TEXT_ON_PAGE = 50_000;

const FIRST_TREE: ReadOptions = { index: 0, tolerance: DEFAULT_TOLERANCE, onward: 1 };

const HASHED_AT_ONCE = 2_000_000;

/** The reader is left out of the first bundle, and is loaded when the first short text is read. */
let readOnPage: typeof openText | undefined;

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
  if (!short) {
    const request = { id: idOf(text), data: new Blob([data]), oneBlock, ...picking };
    return inWorker(explore, 'open', request, coming).then(finish);
  }
  if (readOnPage) return finish(readOnPage(data, oneBlock, picking));
  const loading = import('../worker/open.ts').then(({ openText }) => (readOnPage = openText));
  return waitFor(explore, loading, coming).then(() => readText(text, picking, kept));
}

/** A 64-bit hash, updated in place. `crypto.subtle` cannot take a file in chunks, and is missing over plain HTTP. */
function addToHash(hash: Uint32Array, bytes: Uint8Array): void {
  let [a, b] = [hash[0] | 0, hash[1] | 0];
  for (let i = 0; i < bytes.length; i++) {
    a = Math.imul(a ^ (a >>> 15) ^ bytes[i], 0x9e3779b1);
    b = Math.imul(b ^ (b >>> 13) ^ bytes[i], 0x85ebca6b);
  }
  hash.set([a, b]);
}

/**
 * A `File` is only a handle, which browsers refuse to read once the file on disk has changed. This copies its bytes in
 * one read, as it may still be growing, then hashes its name and bytes in chunks that do not block the page.
 */
async function copyFile(name: string, file: Blob): Promise<{ data: Blob; hash: string }> {
  const data = await new Response(file.stream()).blob().catch(() => Promise.reject(new InputError(UNREADABLE)));
  const hash = Uint32Array.of(1, 2);
  addToHash(hash, new TextEncoder().encode(`${data.size}/${name}/`));
  for (let start = 0; start < data.size; start += HASHED_AT_ONCE)
    addToHash(hash, new Uint8Array(await data.slice(start, start + HASHED_AT_ONCE).arrayBuffer()));
  return { data, hash: Array.from(hash, (word) => word.toString(36)).join('-') };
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
    const bytes = new Uint8Array(await waitFor(explore, data.arrayBuffer(), coming));
    return readText({ name, data: bytes, hash }, FIRST_TREE);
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

async function fromDatabase(params: URLSearchParams, spelled?: TreeSpec): Promise<Built | undefined> {
  const kept = params.get('kept')!;
  const record = await waitFor(explore, fetchKept(kept), { label: 'Opening' });
  const model = spelled?.model ?? oneOfParam(params, 'as', MODELS);
  if (!record) return undefined;
  if ('gaps' in record) {
    const source = { kind: 'given', tree: { gaps: record.gaps }, names: record.names } as const;
    return buildSpec(explore, { model: model ?? record.model ?? 'weak', source, kept });
  }
  const tolerance = Number(params.get('tolerance') ?? DEFAULT_TOLERANCE);
  if (!(tolerance >= 0 && tolerance <= 1))
    throw new InputError(`The link’s tolerance must be from 0 to 1, not ${quoted(params.get('tolerance')!)}.`);
  return readText(record.text, { index: (wholeParam(params, 'tree', 1) ?? 1) - 1, tolerance, model }, kept);
}

/** A tree written in the link takes precedence over the stored copy. */
export async function buildKept(params: URLSearchParams, spelled?: TreeSpec): Promise<Built> {
  const built = await fromDatabase(params, spelled).catch((error) => {
    if (!(spelled && error instanceof InputError)) throw error;
  });
  const textOf = (spec: TreeSpec): string => writeLink('', { ...inlineParams(spec), times: undefined });
  if (spelled) return built && textOf(built) === textOf(spelled) ? built : buildSpec(explore, spelled);
  if (built) return built;
  if (isKeptSetAside(params.get('kept')!))
    throw new InputError(
      'This browser’s copy of the link’s tree cannot be read, so it is set aside. Open its file again.',
    );
  throw new InputError(
    'This link’s tree was too large to go in it, and is kept only in the browser that opened it. Open its file here instead.',
  );
}

/** Opens a kept file as if it were chosen again, or follows the link of a kept tree. Resolves to whether it opened. */
export async function openKept({ name, title, bytes }: KeptEntry, onError: (error: unknown) => void): Promise<boolean> {
  if (bytes === undefined) {
    go(writeLink('explore', { kept: name }));
    return true;
  }
  const work = async (): Promise<Built> => {
    const record = await waitFor(explore, fetchKept(name), { label: 'Opening' });
    if (record && 'text' in record) return readText(record.text, FIRST_TREE, name);
    throw new InputError(`This browser no longer keeps ${title}. Choose the file again.`);
  };
  return showWhenReady(explore, work, { onError });
}
