// From a dropped Newick file of a million leaves to its first picture, and how reading grows with a file's trees.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { sampleLink } from '../support/explore.js';
import { prepareNewick } from '../support/newick.js';
import { nexusOf } from '../support/nexus.js';
import { atMost } from '../support/rows.js';
import { besideShuffle, takeTurns } from '../support/timing.js';

/** These rows need no page, and run in Node. */
export async function* nexusRows(sizes = [60, 600]) {
  const path = fileURLToPath(new URL('../../../src/formats/read/read.ts', import.meta.url));
  const { read } = (await runnerImport(path)).module;
  for (const kind of ['a posterior', 'taxon numbers']) {
    const tasks = sizes.map((trees) => {
      const text = nexusOf(trees, kind === 'a posterior');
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
