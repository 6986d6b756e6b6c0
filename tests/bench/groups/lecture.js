// Neither turning a slide nor a lecture's memory may depend on how many slides there are.
import { deflateRawSync } from 'node:zlib';
import { median, range } from 'd3-array';
import { atMost, within } from '../support/rows.js';

/** Runs in the page: from a press of Page Down to the end of the frame that shows the next slide. */
async function turn() {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

function linkOf(count, figureOf) {
  const text = range(count)
    .map((i) => `## Slide ${i}\n\nIt has $n!/${i + 1}$.\n\n${figureOf(i)}`)
    .join('\n\n---\n\n');
  return `#/lecture?text=${deflateRawSync(text).toString('base64url')}&present=1`;
}

export default async function* (bench) {
  const times = [];
  for (const count of [20, 200]) {
    const page = await bench.openApp(linkOf(count, (i) => `#/explore?n=12&seed=${i}`));
    const turns = [];
    for (let press = 0; press < 15; press++) turns.push(await page.evaluate(turn));
    await page.locator('[data-slide="16"]').waitFor();
    times.push(median(turns));
    await page.close();
  }
  yield atMost('turning a slide of 200', times[1], { name: 'one of 20', time: times[0] }, 1.5);

  const page = await bench.openApp(linkOf(20, (i) => `#/explore?n=1000000&seed=${i}`));
  const megabytes = async () => (await page.evaluate(() => performance.measureUserAgentSpecificMemory())).bytes / 1e6;
  for (let number = 2; number <= 20; number++) {
    await page.keyboard.press('PageDown');
    await page.locator(`[data-slide="${number}"] canvas`).waitFor();
  }
  yield within('workers after 20 slides of 10⁶ leaves', page.workers().length, 6, '');
  await page.evaluate(() => (location.hash = '#/lecture'));
  await page.waitForTimeout(1000);
  yield within('memory once that lecture is closed', await megabytes(), 150, ' MB');
}
