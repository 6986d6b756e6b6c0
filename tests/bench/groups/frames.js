// Frames while a random tree moves. Play starts part of the way in, where every frame brings a new step.
import { LAYOUTS, MODELS, sampleLink } from '../support/explore.js';
import { frameRows } from '../support/frames.js';

const CASES = [
  { size: '30', n: 30, at: 20, motions: ['step'] },
  { size: '300', n: 300, at: 280, motions: ['step'] },
  { size: '10⁶', n: 1e6, at: 5000, motions: ['zoom', 'pan', 'play'] },
  { size: '10⁷', n: 1e7, at: 5000, motions: ['zoom', 'pan', 'play'] },
];

export default async function* (bench) {
  for (const { size, n, at, motions } of CASES) {
    for (const model of MODELS) {
      const page = await bench.openApp(`${sampleLink(model, n)}&at=${at}`);
      for (const layout of n < 1e6 ? ['down'] : LAYOUTS) {
        await page.evaluate((hash) => (location.hash = hash), `${sampleLink(model, n)}&at=${at}&layout=${layout}`);
        await page.waitForTimeout(900);
        yield* frameRows(page, `${model}, ${size}, ${layout}`, motions, n > 1e6 && layout !== 'down' ? 2 : 1.25);
      }
      await page.close();
    }
  }
}
