import { scratch } from '../../../core/numbers/scratch.ts';

/** Below this many, the built-in sort is the quicker. */
const LEAST_FOR_RADIX = 3000;
const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Sorts nodes by their times, in place and in linear time, with a counting sort for each sixteen bits of a double. */
export function sortByTime(nodes: Uint32Array, times: Float64Array): void {
  if (nodes.every((node, i) => i === 0 || times[nodes[i - 1]] <= times[node])) return;
  if (nodes.length < LEAST_FOR_RADIX || !LITTLE_ENDIAN) return void nodes.sort((a, b) => times[a] - times[b]);
  const digits = new Uint16Array(times.buffer, times.byteOffset, 4 * times.length);
  const keys = new Uint16Array(nodes.length);
  let [from, to] = [nodes, scratch(1, nodes.length)];
  for (let digit = 0; digit < 4; digit++, [from, to] = [to, from]) {
    // Doubles have the order of their bits, once the sign is flipped, and in a negative one all the rest too.
    const sign = digit === 3 ? 0x8000 : 0;
    const next = new Uint32Array(2 ** 16 + 1);
    for (let i = 0; i < from.length; i++) keys[i] = digits[4 * from[i] + digit] ^ (times[from[i]] < 0 ? 0xffff : sign);
    for (let i = 0; i < from.length; i++) next[keys[i] + 1]++;
    for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
    for (let i = 0; i < from.length; i++) to[next[keys[i]]++] = from[i];
  }
}
