import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { copyOf } from '../../../src/exercises/homework.ts';
import { exercisesOf } from '../../../src/exercises/set.ts';

// Computed on release 8efa72b. Issued homework is marked by drawing it again, so never update a digest.
const RELEASED = {
  mixed: '9ab56c5547278c78',
  read: '73c54fd664a60458',
  build: '73c54fd664a60458',
  step: '2619e5d25b546c03',
  histories: 'bd4a92185e72342b',
  rank: 'fd5763d0ff57cafa',
  parameter: '4fa13167fc0c0939',
  design: '03500e716efe8071',
  error: '2396e07fc55b21e1',
  count: '2f8815077d948733',
  claim: 'de57a51ad4933c48',
};

const FIELDS = ['conditions', 'condition', 'chance', 'step', 'stated'];
const written = (exercise) => [exercise.model, exercise.tree.gaps.join(), ...FIELDS.map((field) => exercise[field])];

function digestOf(task) {
  const hash = createHash('sha256');
  for (const model of ['strong', 'weak', 'both']) {
    for (const n of [5, 6, 7, 12]) {
      for (let seed = 0; seed < 4; seed++) {
        const more = [{ model: 'both', task: 'mixed', n: 8, count: 2 }];
        const set = { model, task, n, count: n === 5 ? 2 : 6, seed, more };
        const copies = ['Student A', 'Student B'].map((student) => copyOf(set, student));
        hash.update(JSON.stringify([exercisesOf({ ...set, count: 12 }), ...copies].flat().map(written)));
      }
    }
  }
  return hash.digest('hex').slice(0, 16);
}

test.each(Object.keys(RELEASED))('the sets and homework copies of %s are those of the release', (task) => {
  expect(digestOf(task)).toBe(RELEASED[task]);
});
