// Going through every tree of a size, as Laws does for exact counts, verdicts and Find matches.
import { atMost, within } from '../support/rows.js';
import { besideShuffle } from '../support/timing.js';

/** A statistic of the nodes, of the leaves' depths, and of the permutation. */
const TIMED = ['cherries', 'height', 'cycles'];

export default async function* (bench) {
  const page = await bench.openBaselines();
  const baselines = await bench.openBaselines();
  const count = (name) => page.evaluate((name) => window.time(() => window.censusOf('strong', name, 10)), name);
  for (const name of TIMED) {
    // Counts are kept once they are made, so each round has a fresh page.
    const afresh = () => page.reload().then(() => count(name));
    yield atMost(`\`${name}\` of all strong trees of 10 leaves`, ...(await besideShuffle(baselines, 1, afresh)), 250);
  }
  const match = () => page.evaluate(() => window.time(() => window.findMatches()));
  yield atMost('Find matches, over all strong trees of 9 leaves', ...(await besideShuffle(baselines, 3, match)), 100);

  await baselines.close();
  const bytes = () => page.evaluate(async () => (await performance.measureUserAgentSpecificMemory()).bytes);
  const before = await bytes();
  await count('inversions');
  yield within('memory kept from 1,814,400 trees', ((await bytes()) - before) / 1e6, 1, ' MB');

  const app = await bench.openApp('#/explore');
  const show = (hash) => app.evaluate((hash) => (location.hash = hash), hash);
  await show('#/laws?model=strong&n=8');
  await app.waitForTimeout(2000);
  const start = performance.now();
  await show('#/laws?model=strong&n=8&parameter=leftDepth&against=leftMinima');
  await app.locator('[data-relation]').first().waitFor();
  yield within('choosing a pair, to its verdict for 8 leaves', performance.now() - start, 1000, ' ms');
}
