// Builds the tree of a link that points into the browser's database.
import { InputError } from '../core/inputError.ts';
import { MODELS } from '../core/models/model.ts';
import type { TreeSpec } from '../formats/links/exploreLink.ts';
import { oneOfParam, wholeParam, writeLink } from '../formats/links/link.ts';
import { DEFAULT_TOLERANCE } from '../formats/read/file.ts';
import { quoted } from '../text/words.ts';
import { explore } from './explore.ts';
import { fetchKept, isKeptSetAside } from './kept.ts';
import { readText } from './open.ts';
import { buildSpec, waitFor } from './stage/showTree.ts';
import type { Built } from './stage/state.ts';
import { inlineParams } from './treeLink.ts';

async function fromDatabase(params: URLSearchParams, spelled?: TreeSpec): Promise<Built | undefined> {
  const kept = params.get('kept')!;
  const record = await waitFor(explore, fetchKept(kept), { label: 'Opening' });
  const model = spelled?.model ?? oneOfParam(params, 'as', MODELS);
  if (!record) return undefined;
  if ('gaps' in record) {
    const tree = { gaps: record.gaps };
    return buildSpec(explore, {
      model: model ?? record.model ?? 'weak',
      source: { kind: 'given', tree, names: record.names },
      kept,
    });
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
