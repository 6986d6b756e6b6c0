import { expect, test } from 'vitest';
import { readSight, writeSight } from '../../../../src/formats/links/exploreLink.ts';

test.each([
  { clade: '3,9', zoom: '0.25,0.75' },
  { clade: '1,2', zoom: '0.5,0.5000002,0.9,1' },
])('%j comes back as it was written', (params) => {
  expect(writeSight(readSight(new URLSearchParams(params)).value)).toEqual(params);
});

test.each(['clade=3', 'clade=0,4', 'clade=5,5', 'zoom=0.5,0.5', 'zoom=0,2', 'zoom=0,1,0', 'zoom=,1', 'zoom=a,b'])(
  '%s is refused by name',
  (query) => {
    expect(readSight(new URLSearchParams(query))).toEqual({
      value: {},
      refusal: expect.stringContaining(`Its ${query.split('=')[0]} must be`),
    });
  },
);
