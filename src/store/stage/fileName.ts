import { isGrowing, type Shown } from '../../core/indexed/shown.ts';
import { seedOf } from '../../core/models/source.ts';
import { fileStem } from '../../core/words.ts';
import type { Built } from './state.ts';

export function stemOfFile(name: string): string {
  return fileStem(name.replace(/(\.\w{1,6})?(\.gz)?$/, ''));
}

/** The name of a file made from a tree, before its extension. It says where the tree came from, and which part is shown. */
export function stemOf({ source, model, indexed, file }: Built, shown?: Shown): string {
  const seed = seedOf(source, model);
  const parts =
    file && !file.text.typed
      ? [stemOfFile(file.text.name), file.count > 1 && `tree-${file.index + 1}`]
      : [`${model}-tree-${indexed.measures.leaves}`, seed !== undefined && `seed-${seed}`];
  if (shown?.clade) parts.push(`leaves-${shown.clade.firstLeaf + 1}-to-${shown.clade.lastLeaf + 1}`);
  if (shown && isGrowing(shown)) parts.push(`at-${shown.timeline.leavesAt(shown.step)}`);
  return parts.filter(Boolean).join('-');
}
