// From a dropped Newick file of a million leaves to its first picture, and how reading grows with a file's trees.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { sampleLink } from '../support/explore.js';
import { prepareNewick } from '../support/newick.js';
import { geneTreesOf, nexusOf } from '../support/nexus.js';
import { atMost } from '../support/rows.js';
import { besideShuffle, takeTurns } from '../support/timing.js';

/** Each kind of file, with its smaller number of trees. */
const FILES = [
  ['a posterior', 60, (trees) => nexusOf(trees, true)],
  ['taxon numbers', 60, (trees) => nexusOf(trees, false)],
  ['gene trees over as many taxa', 1200, (trees) => geneTreesOf(trees, false)],
  ['gene trees with a Translate table', 1200, (trees) => geneTreesOf(trees, true)],
];

/** These rows need no page, and run in Node. */
export async function* nexusRows() {
  const path = fileURLToPath(new URL('../../../src/formats/read/read.ts', import.meta.url));
  const { read } = (await runnerImport(path)).module;
  for (const [kind, fewer, fileOf] of FILES) {
    const sizes = [fewer, 10 * fewer];
    const tasks = sizes.map((trees) => {
      const text = fileOf(trees);
      return () => {
        const start = performance.now();
        read(text);
        return performance.now() - start;
      };
    });
    const [few, many] = await takeTurns(5, ...tasks);
    yield atMost(`\`read\` of NEXUS, ${kind}, ${sizes[1]} trees`, many, { name: `${sizes[0]} trees`, time: few }, 15);
  }
}

export default async function* (bench) {
  const baselines = await bench.openBaselines();
  for (const kind of ['balanced', 'comb']) {
    const page = await bench.openApp(sampleLink('weak', 30));
    yield atMost(
      `Newick to picture, ${kind}, 10⁶`,
      ...(await besideShuffle(baselines, 3, await prepareNewick(page, kind))),
      100,
    );
    await page.close();
  }
  yield* nexusRows();
}
