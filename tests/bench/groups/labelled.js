// The first calls for labelled histories, each in a fresh page, and placing a tree among the models.
import { MODELS } from '../support/explore.js';
import { atMost, within } from '../support/rows.js';

export default async function* (bench) {
  for (const model of MODELS) {
    for (const name of ['countLabelled', 'sampleLabelled']) {
      const page = await bench.openBaselines();
      const time = await page.evaluate(
        ([name, model]) => window.time(() => window.library[name](model, 500, { seed: 1 })),
        [name, model],
      );
      yield within(`first \`${name}\`, ${model}, 500`, time, 1000, ' ms');
      await page.close();
    }
  }
  const page = await bench.openBaselines();
  const [placing, sampling] = await page.evaluate(() => {
    const { sample } = window.library;
    const tree = sample('strong', 10_000, { seed: 1 });
    const placing = window.time(() => window.placeTree({ tree, seed: 1 }));
    const [{ trees }] = window.result.placings;
    const sampling = window.time(() => {
      for (let seed = 0; seed < trees; seed++)
        for (const [model, bias] of [
          ['strong', Infinity],
          ['strong', 1],
          ['weak', 1],
        ])
          sample(model, 10_000, { seed, bias });
    });
    return [placing, sampling];
  });
  yield atMost('is my tree typical, 10⁴', placing, { name: 'sampling its trees', time: sampling }, 10);
}
