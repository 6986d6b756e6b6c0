// Opens a record of the browser's database, from a link that points to it or from the list of kept files.
import { InputError } from '../core/inputError.ts';
import { MODELS } from '../core/models/model.ts';
import type { TreeSpec } from '../formats/links/exploreLink.ts';
import { oneOfParam, wholeParam, writeLink } from '../formats/links/link.ts';
import { DEFAULT_TOLERANCE } from '../formats/read/file.ts';
import { quoted } from '../text/words.ts';
import { explore } from './explore.ts';
import { fetchKept, isKeptSetAside, type KeptEntry } from './kept.ts';
import { FIRST_TREE, readText } from './open.ts';
import { go } from './route.ts';
import { buildSpec, showWhenReady, waitFor } from './stage/showTree.ts';
import type { Built } from './stage/state.ts';
import { inlineParams } from './treeLink.ts';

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
