// Memory of the page and its worker together, as the browser reports it after a garbage collection.
import { newRandomTree, sampleLink } from '../support/explore.js';
import { amount, within } from '../support/rows.js';

const LEAVES = 1e6;
// Compiled code and the history of links add a little. One array kept from one tree would add 4 MB.
const MOST_GROWTH_MB = 2;

async function readBytes(page) {
  const { bytes, breakdown } = await page.evaluate(() => performance.measureUserAgentSpecificMemory());
  const scopes = breakdown.flatMap(({ attribution }) => attribution.map(({ scope }) => scope));
  if (!scopes.includes('DedicatedWorkerGlobalScope')) throw new Error('The reading leaves out the worker.');
  if (bytes < 4 * LEAVES) throw new Error('The reading leaves out the typed arrays.');
  return bytes;
}

/** One reading may catch the permutation on its way, or garbage that outlived a collection, but never misses a leak. */
async function bytesOf(page) {
  const readings = [];
  for (let i = 0; i < 3; i++) {
    await page.waitForTimeout(3000);
    readings.push(await readBytes(page));
  }
  return Math.min(...readings);
}

export default async function* (bench) {
  // A strong tree is the heavier, as it carries its permutation as well.
  const page = await bench.openApp(sampleLink('strong', LEAVES));
  for (let i = 0; i < 3; i++) await newRandomTree(page);
  const before = await bytesOf(page);
  for (let i = 0; i < 50; i++) await newRandomTree(page);
  const after = await bytesOf(page);
  yield within('memory, strong, 10⁶', Math.max(before, after) / LEAVES, 100, ' bytes a leaf');
  yield {
    ...within('growth over 50 new trees', (after - before) / 1e6, MOST_GROWTH_MB, ' MB'),
    baseline: `before, ${amount(before / 1e6, ' MB')}`,
    ratio: amount(after / before, '×'),
  };
}
