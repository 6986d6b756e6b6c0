/** A tree as objects. A leaf has no children, and its `gaps` are empty. */
export interface Nested {
  level: number;
  gaps: number[];
  children?: Nested[];
  /** For a leaf, how many of the chosen gaps lie on its left. */
  slot: number;
}

/** Builds the nested tree of some gaps, listed from left to right. All the gaps give the whole tree. */
export function nest(word: Uint32Array, chosen: ArrayLike<number>): Nested {
  const open: Nested[] = [];
  for (let slot = 0; ; slot++) {
    const level = slot < chosen.length ? word[chosen[slot]] : 0;
    let child: Nested = { level: Infinity, gaps: [], slot };
    while (open.length > 0 && open.at(-1)!.level > level) {
      open.at(-1)!.children!.push(child);
      child = open.pop()!;
    }
    if (slot === chosen.length) return child;
    if (open.at(-1)?.level !== level) open.push({ level, gaps: [], children: [], slot });
    open.at(-1)!.children!.push(child);
    open.at(-1)!.gaps.push(chosen[slot]);
  }
}
