import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isGzip } from '../../../../src/formats/read/file.ts';
import { read } from '../../../../src/formats/read/read.ts';
import { gunzip } from '../../../../src/formats/read/text.ts';
import { refusal } from '../../support/refusal.ts';

const TEXT = '(Elm:3,(Oak:1,Ash:1):2);\n';
const PACKED = gzipSync(TEXT);

test('a gzip file reads as its text does, with all its members', () => {
  expect([isGzip(PACKED), isGzip(Buffer.from(TEXT)), isGzip(new Uint8Array())]).toEqual([true, false, false]);
  expect(read(PACKED)).toEqual(read(TEXT));
  expect(read(Buffer.concat([PACKED, PACKED, gzipSync('')]))).toEqual(read(TEXT + TEXT));
});

test('a member may end anywhere in a step of the unpacking', () => {
  for (let length = 16_340; length < 16_400; length++) {
    const stored = gzipSync('x'.repeat(length), { level: 0 });
    expect(gunzip(stored, 1e6)).toHaveLength(length);
    expect(gunzip(Buffer.concat([stored, PACKED]), 1e6)).toHaveLength(length + TEXT.length);
  }
});

test('a file cut off anywhere, or with a changed byte, is refused', () => {
  for (let end = 2; end < PACKED.length; end++)
    expect(refusal(() => read(PACKED.subarray(0, end))).message).toContain('damaged or cut off');
  const changed = gzipSync(TEXT, { level: 0 });
  changed[changed.indexOf('Oak')]++;
  expect(refusal(() => read(changed)).message).toContain('damaged');
});

test('unpacking stops at the limit, before it reaches a damaged end', () => {
  const member = gzipSync(Buffer.alloc(1e6, ' '));
  expect(gunzip(member, 1e6)).toHaveLength(1e6);
  const long = Buffer.concat(Array(100).fill(member)).subarray(0, -20);
  expect(refusal(() => gunzip(long, 2e6)).message).toContain('2 MB, and this one has more once it is unpacked');
});

test('zeros after the last member are padding', () => {
  for (const packed of [PACKED, Buffer.concat([PACKED, gzipSync('')])])
    for (const zeros of [1, 2, 3, 4, 9, 512, 40_000])
      expect(read(Buffer.concat([packed, Buffer.alloc(zeros)]))).toEqual(read(TEXT));
  for (let end = 2; end < PACKED.length - 3; end++)
    expect(refusal(() => read(Buffer.concat([PACKED.subarray(0, end), Buffer.alloc(512)]))).message).toContain(
      'damaged',
    );
});
