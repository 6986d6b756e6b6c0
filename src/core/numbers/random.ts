import { InputError } from '../inputError.ts';

const TWO_32 = 2 ** 32;

/** The 32-bit finaliser of MurmurHash3, a bijection that spreads nearby seeds apart. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

export function checkSeed(seed: number): void {
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new InputError(`A seed is a whole number from 0 to ${Number.MAX_SAFE_INTEGER}, not ${String(seed)}.`);
  }
}

/**
 * xoshiro128** (Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021).
 * Printed links depend on every bit of this class, so its output must never change.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    checkSeed(seed);
    const high = Math.floor(seed / TWO_32);
    let word = seed >>> 0;
    for (let i = 0; i < 4; i++) {
      word = scramble((word + 0x9e3779b9) | 0);
      this.state[i] = word;
      word ^= high;
    }
    for (let i = 0; i < 4; i++) this.bits();
  }

  /** 32 uniform bits, as an unsigned integer. */
  bits(): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  /** Uniform in 0..bound − 1, for a bound below 2³², by Lemire's rejection method (2019). */
  below(bound: number): number {
    for (;;) {
      const bits = this.bits();
      const low = Math.imul(bits, bound) >>> 0;
      // The product may round by up to 2¹¹, far too little to change its high word once the low one is taken off.
      if (low >= bound || low >= TWO_32 % bound) return ((bits * bound - low) / TWO_32 + 0.5) >>> 0;
    }
  }

  /** Uniform in 0..bound − 1 for a bound of any length, by rejection. */
  belowBig(bound: bigint): bigint {
    const length = bound.toString(2).length;
    for (;;) {
      let value = 0n;
      for (let have = 0; have < length; have += 32) value = (value << 32n) | BigInt(this.bits());
      value = BigInt.asUintN(length, value);
      if (value < bound) return value;
    }
  }

  /** Uniform in [0, 1), on 53 bits. */
  unit(): number {
    return ((this.bits() >>> 11) * TWO_32 + this.bits()) / 2 ** 53;
  }

  /** The Fisher–Yates shuffle, in place. */
  shuffle(values: Uint32Array): Uint32Array {
    for (let i = values.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
    return values;
  }
}
