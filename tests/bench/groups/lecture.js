// Turning a slide must not depend on how many there are.
import { deflateRawSync } from 'node:zlib';
import { median, range } from 'd3-array';
import { atMost } from '../support/rows.js';

/** Runs in the page: from a press of Page Down to the end of the frame that shows the next slide. */
async function turn() {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

export default async function* (bench) {
  const times = [];
  for (const count of [20, 200]) {
    const text = range(count)
      .map((i) => `## Slide ${i}\n\nIt has $n!/${i + 1}$.\n\n#/explore?n=12&seed=${i}`)
      .join('\n\n---\n\n');
    const page = await bench.openApp(`#/lecture?text=${deflateRawSync(text).toString('base64url')}&present=1`);
    const turns = [];
    for (let press = 0; press < 15; press++) turns.push(await page.evaluate(turn));
    await page.locator('[data-slide="16"]').waitFor();
    times.push(median(turns));
    await page.close();
  }
  yield atMost('turning a slide of 200', times[1], { name: 'one of 20', time: times[0] }, 1.5);
}
