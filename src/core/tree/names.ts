import { countBelow } from './blocks.ts';

/** The leaves' names end to end. One long string reaches the page from the worker far faster than a million short ones. */
export interface Names {
  readonly text: string;
  /** Where each name ends in the text. */
  readonly ends: Uint32Array;
  /** For names read from a file, which of them it wrote in quotes. */
  readonly quoted?: Uint8Array;
}

const BATCH = 2048;

/**
 * Packs names one by one. Joining them in batches frees each short string early, which makes garbage collection cheap.
 */
export class NamePacker {
  private readonly ends: Uint32Array;
  private readonly joined: string[] = [];
  private batch: string[] = [];
  private count = 0;
  private length = 0;

  constructor(leaves: number) {
    this.ends = new Uint32Array(leaves);
  }

  add(name: string): void {
    this.ends[this.count++] = this.length += name.length;
    if (this.batch.push(name) < BATCH) return;
    this.joined.push(this.batch.join(''));
    this.batch = [];
  }

  finish(): Names {
    return { text: [...this.joined, ...this.batch].join(''), ends: this.ends };
  }
}

export function packNames(names: readonly string[]): Names {
  const packer = new NamePacker(names.length);
  for (const name of names) packer.add(name);
  return packer.finish();
}

export function nameOf({ text, ends }: Names, leaf: number): string {
  return text.slice(ends[leaf - 1] ?? 0, ends[leaf]);
}

export function unpackNames(names: Names): string[] {
  return Array.from(names.ends, (_, leaf) => nameOf(names, leaf));
}

/** Whether the names of `count` leaves from `first` tell them apart, rather than tag them with a few groups. */
export function mostlyDistinct(names: Names, first: number, count: number): boolean {
  return new Set(Array.from({ length: count }, (_, i) => nameOf(names, first + i))).size > count / 2;
}

/**
 * A few leaves whose name holds the query, those that start with it first. Letter case is ignored, and a space and an
 * underscore match each other.
 */
export function findLeaves({ text, ends }: Names, query: string, most: number): number[] {
  if (query === '') return [];
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/[ _]/g, '[ _]'), 'gi');
  const [starting, holding]: number[][] = [[], []];
  for (let match; starting.length < most && (match = pattern.exec(text));) {
    const leaf = countBelow(ends, match.index + 1);
    const list = match.index === (ends[leaf - 1] ?? 0) ? starting : holding;
    if (pattern.lastIndex <= ends[leaf] && list.length < most) list.push(leaf);
    pattern.lastIndex = ends[leaf];
  }
  return [...starting, ...holding].slice(0, most);
}
