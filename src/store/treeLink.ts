// The link parameters that identify the tree. They hold the tree itself if it fits. For a larger tree, or a tree that
// came from a file, they name a record in the browser's database.
import { cached } from '../core/cache.ts';
import { grouped } from '../core/words.ts';
import { specParams, type TreeSpec } from '../formats/links/exploreLink.ts';
import { readLink, writeLink, type LinkParams } from '../formats/links/link.ts';
import { DEFAULT_TOLERANCE } from '../formats/read/file.ts';
import { addressOf, withParams } from './route.ts';
import type { Built } from './stage/state.ts';

export const MAX_LINK_LENGTH = 8_000;
/** The most characters that the step and the options add to a link. */
const OPTIONS_LENGTH = 320;
const SPEC_PARAMS = ['model', 'n', 'seed', 'bias', 'labelled', 'rank', 'perm', 'partition', 'names', 'times', 'as'];
const LOCAL_PARAMS = ['kept', 'tree', 'tolerance'];

/** The tree as link parameters. If the link is too long, the dates are dropped, and then the result is undefined. */
export function inlineParams(spec: TreeSpec): LinkParams | undefined {
  const { source } = spec;
  if (source.kind !== 'given') return specParams(spec);
  if (2 * source.tree.gaps.length + (source.names?.text.length ?? 0) > MAX_LINK_LENGTH) return undefined;
  const params = specParams(spec);
  return [params, { ...params, times: undefined }].find(
    (tried) => addressOf(writeLink('explore', tried)).length + OPTIONS_LENGTH <= MAX_LINK_LENGTH,
  );
}

export const treeParams = cached((built: Built): LinkParams => {
  const { model, file, kept } = built;
  const spelled = inlineParams(built);
  if (!kept) return spelled!;
  return {
    ...(spelled ?? { as: model }),
    kept,
    tree: file?.index ? file.index + 1 : undefined,
    tolerance: file?.tolerance === DEFAULT_TOLERANCE ? undefined : file?.tolerance,
  };
});

/** Whether the tree has dates that its link has no room for. */
export function linkDropsDates(built: Built): boolean {
  return !!built.indexed.times && !treeParams(built).times;
}

export const DATES_DROPPED = `The file’s dates do not fit in a link of ${grouped(MAX_LINK_LENGTH)} characters, so it would draw the tree by its levels.`;

/** Whether a link's parameters describe exactly this built tree. */
export function describesTree(params: URLSearchParams, built: Built): boolean {
  const own = treeParams(built);
  return [...SPEC_PARAMS, ...LOCAL_PARAMS].every((name) => params.get(name) === (own[name]?.toString() ?? null));
}

/** A link without the parameters that refer to this browser's database, or undefined if the tree needs them. */
export function shareable(hash: string): string | undefined {
  const { params } = readLink(hash);
  if (!params.has('kept')) return hash;
  if (!params.has('perm') && !params.has('partition')) return undefined;
  return withParams(hash, Object.fromEntries(LOCAL_PARAMS.map((name) => [name, undefined])));
}
