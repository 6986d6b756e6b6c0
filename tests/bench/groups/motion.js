// What one painted picture costs on a phone, beside the release that drew each frame through React.
import { RELEASE } from '../support/bench.js';
import { button, sampleLink } from '../support/explore.js';
import { asPhone, inTurn, recordPictures, timeToChange } from '../support/phone.js';
import { amount, atMost, within } from '../support/rows.js';

/** The main thread's milliseconds for each picture that changed. */
async function costOfPicture(page, link, motion) {
  const busy = async () =>
    (await page.session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  await page.evaluate((hash) => (location.hash = hash), link);
  await page.waitForTimeout(1500);
  const before = await busy();
  const { pictures } = await page.evaluate(recordPictures, motion);
  return (1000 * ((await busy()) - before)) / pictures;
}

export default async function* (bench) {
  for (const n of [25, 120, 550]) {
    const link = `${sampleLink('strong', n)}&at=${Math.round(0.7 * n)}`;
    yield atMost(
      `phone, main thread for one picture, ${n} leaves`,
      ...(await inTurn(bench, link, (page) => costOfPicture(page, link, 'play'))),
      0.5,
    );
  }
  const huge = sampleLink('weak', 1e6);
  yield atMost(
    'phone, main thread for one picture of zoom, 10⁶',
    ...(await inTurn(bench, huge, (page) => costOfPicture(page, huge, 'zoom'))),
    1,
  );

  const small = `${sampleLink('strong', 14)}&at=5`;
  const [cold, before] = await inTurn(bench, small, async (page) => {
    await page.waitForTimeout(1500);
    return button(page, 'Next step').evaluate(timeToChange);
  });
  yield {
    ...within('phone, a cold first press of Next step', cold, 100, ' ms'),
    baseline: `${RELEASE}, ${amount(before.time, ' ms')}`,
  };

  const { density } = await (await bench.openApp(small, asPhone(1))).evaluate(recordPictures, 'play');
  yield {
    what: 'phone unslowed, least pixel density in motion, 14 leaves',
    figure: amount(density, ''),
    target: '2',
    holds: density > 1.99,
  };
}
