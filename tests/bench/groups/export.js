// From a press of Export to its preview, on a million named leaves.
import { button, sampleLink } from '../support/explore.js';
import { prepareNewick } from '../support/newick.js';
import { atMost, within } from '../support/rows.js';
import { besideShuffle } from '../support/timing.js';

async function timeToPreview(element) {
  const start = performance.now();
  element.click();
  while (!document.querySelector('dialog img')?.naturalWidth) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

export default async function* (bench) {
  const baselines = await bench.openBaselines();
  const page = await bench.openApp(sampleLink('weak', 30));
  const openTree = await prepareNewick(page, 'balanced');
  await openTree();
  const [time, shuffle] = await besideShuffle(baselines, 3, async () => {
    const time = await button(page, 'Export').evaluate(timeToPreview);
    await page.keyboard.press('Escape');
    return time;
  });
  yield atMost('Export to its preview, 10⁶ named leaves', time, shuffle, 50);
  yield within('the same, by the clock', time, 1000, ' ms');
}
