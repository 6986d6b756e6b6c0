/** The meaning that a function of Sage, SymPy, GAP, Mathematica, NumPy or R, or GAP's prompt, gives to its lists. */
export type CallKind = 'permutation' | 'cycles' | 'gapCycles' | 'oneLine' | 'partition' | 'list';

// Any other function is refused, as it may change its argument: an inverse, say.
const CALLS = new Map<string, CallKind>([
  ['Permutation', 'permutation'],
  ['Permutations', 'permutation'],
  ['PermutationGroupElement', 'permutation'],
  ['SymmetricGroup', 'permutation'],
  ['Cycle', 'cycles'],
  ['Cycles', 'cycles'],
  ['PermList', 'oneLine'],
  ['OrderedSetPartition', 'partition'],
  ['OrderedSetPartitions', 'partition'],
  ['List', 'list'],
  ['list', 'list'],
  ['array', 'list'],
  ['c', 'list'],
]);

/** The function's name, with a module before it, or with the size that Sage gives a parent: `Permutations(5)`. */
const CALL = /^\s*(?:[a-z]+\.)*(?:(Permutations|SymmetricGroup|OrderedSetPartitions)\((\d+)\)|([A-Za-z]+))(?= ?[([])/;

export function callAtStart(text: string): { call: CallKind; length: number; size?: number } | undefined {
  const [written, parent, size, name] = CALL.exec(text.slice(0, 1000)) ?? [];
  const call = CALLS.get(parent ?? name);
  return call && { call, length: written!.length, size: size && call === 'permutation' ? Number(size) : undefined };
}

export function endsInCall(before: string): boolean {
  const name = /([A-Za-z]+)(\(\d+\))? ?$/.exec(before)?.[1] ?? '';
  // Short names could be a tree's title.
  return name.length > 4 && CALLS.has(name);
}
