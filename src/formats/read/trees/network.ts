// Extended Newick writes a node with several parents under each of them, with a tag such as #H1.
import { packNames, unpackNames } from '../../../core/tree/names.ts';
import { counted } from '../../../core/words.ts';
import type { ParsedTree } from './written.ts';

/** A node whose label ends in such a tag. For an internal node, `leaf` is −1. */
export interface Hybrid {
  name: string;
  tag: string;
  leaf: number;
}

const TAG = /#(?:H|LGT|R)\d+/;
const TAGGED = new RegExp(`^([^#]*)(${TAG.source})$`);

export function hasTags(tree: string): boolean {
  return tree.includes('#') && TAG.test(tree);
}

export function hybridsIn(label: string, leaf: number): Hybrid[] {
  const [, name, tag] = TAGGED.exec(label.trim()) ?? [];
  return tag ? [{ name, tag, leaf }] : [];
}

function withoutLeaves(written: ParsedTree, names: string[], gone: Set<number>): ParsedTree {
  const { parents, nodeOfGap } = written;
  const stays = (_: unknown, leaf: number): boolean => !gone.has(leaf);
  const leafParents = written.leafParents.filter(stays);
  const arities = new Uint32Array(parents.length);
  for (const parent of leafParents) arities[parent]++;
  for (let node = parents.length - 1; node > 0; node--) {
    // A node left with no children is passed over like one with a single child.
    if (arities[node] === 0) arities[node] = 1;
    else arities[parents[node]]++;
  }
  // Two leaves meet at the earliest node of the gaps between them.
  const meetings: number[] = [];
  for (let leaf = 0, meeting = Infinity; leaf < names.length; leaf++) {
    if (!gone.has(leaf)) {
      meetings.push(meeting);
      meeting = Infinity;
    }
    meeting = Math.min(meeting, nodeOfGap[leaf]);
  }
  return {
    ...written,
    arities,
    nodeOfGap: Uint32Array.from(meetings.slice(1)),
    leafParents,
    leafLengths: written.leafLengths.filter(stays),
    names: packNames(names.filter(stays)),
  };
}

/** Keeps each hybrid where it is written in full, and leaves out the leaves that only refer to it. */
export function treeOfNetwork(written: ParsedTree, hybrids: Hybrid[], notes: Set<string>): ParsedTree {
  const fullness = ({ name, leaf }: Hybrid): number => (leaf < 0 ? 2 : name ? 1 : 0);
  const kept = new Map<string, Hybrid>();
  for (const hybrid of hybrids) {
    const rival = kept.get(hybrid.tag);
    if (!rival || fullness(hybrid) > fullness(rival)) kept.set(hybrid.tag, hybrid);
  }
  const references = hybrids.filter((hybrid) => {
    const full = kept.get(hybrid.tag)!;
    return hybrid !== full && hybrid.leaf >= 0 && (hybrid.name === '' || hybrid.name === full.name);
  });
  if (references.length === 0) return written;
  const names = unpackNames(written.names);
  for (const { tag } of references) {
    const { name, leaf } = kept.get(tag)!;
    if (leaf >= 0) names[leaf] = name;
  }
  const branches = counted(references.length, 'branch from a further parent was', 'branches from further parents were');
  notes.add(`This is a network, not a tree. Each hybrid keeps one parent, so ${branches} left out.`);
  return withoutLeaves(written, names, new Set(references.map(({ leaf }) => leaf)));
}
