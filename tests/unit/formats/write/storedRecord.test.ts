import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeStoredRecord } from '../../../../src/formats/write/storedRecord.ts';

test('a text is saved as it is, and a record without bytes as JSON', async () => {
  expect(await (await writeStoredRecord('{"cut')).content.text()).toBe('{"cut');
  const { extension, content } = await writeStoredRecord({ rank: 5n, marks: new Map([['a', new Set([NaN])]]) });
  expect([extension, JSON.parse(await content.text())]).toEqual(['json', { rank: '5', marks: [['a', ['NaN']]] }]);
});

test('a record with bytes is saved as a zip that has them all', async () => {
  const record = { version: 2, text: { data: new Blob(['(A,B);']) }, gaps: Uint32Array.of(9, 2, 1).subarray(1) };
  const { extension, content } = await writeStoredRecord(record);
  const files = unzipSync(new Uint8Array(await content.arrayBuffer()));
  expect(extension).toBe('zip');
  expect(JSON.parse(strFromU8(files['record.json']))).toEqual({
    version: 2,
    text: { data: { type: 'Blob', file: '1-data' } },
    gaps: { type: 'Uint32Array', file: '2-gaps' },
  });
  expect(strFromU8(files['1-data'])).toBe('(A,B);');
  expect([...files['2-gaps']]).toEqual([2, 0, 0, 0, 1, 0, 0, 0]);
});
