// Marking must take time in proportion to the class. It runs in Node, from the zip to the gradebook.
import { fileURLToPath } from 'node:url';
import { range } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import { runnerImport } from 'vite';
import { atMost, within } from '../support/rows.js';
import { takeTurns } from '../support/timing.js';

const load = async (path) => (await runnerImport(fileURLToPath(new URL(`../../../${path}`, import.meta.url)))).module;

export default async function* () {
  const { handInOf } = await load('tests/unit/support/handIns.ts');
  const { readPile } = await load('src/formats/homework/pile.ts');
  const { gradebookOf } = await load('src/formats/homework/gradebook.ts');
  const homework = { title: 'Week 3', set: { model: 'both', task: 'mixed', n: 8, count: 12, seed: 1 } };
  const edit = (answers) => answers.map((answer, i) => (i % 3 ? answer : '1'));
  const files = range(5000).map((i) => [`s${i}/a.txt`, strToU8(handInOf(`s${i}`, { homework, edit }))]);
  const marking = (count) => {
    const content = new Blob([zipSync(Object.fromEntries(files.slice(0, count)))]);
    return async () => {
      const start = performance.now();
      const { rows } = gradebookOf(await readPile([{ name: 'class.zip', content }]), homework);
      if (rows.length !== count) throw new Error(`${rows.length} of ${count} hand-ins were marked.`);
      return performance.now() - start;
    };
  };
  const [few, many] = await takeTurns(3, marking(500), marking(5000));
  yield within('marking a zip of 500 hand-ins of 12 exercises', few, 3000, ' ms');
  yield atMost('marking 5,000', many, { name: '500', time: few }, 13);
}
