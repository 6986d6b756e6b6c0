// What one painted picture costs on a phone, beside a frame of a plain canvas animation.
import { median } from 'd3-array';
import { button, sampleLink } from '../support/explore.js';
import { asPhone, besidePlainCanvas, costOfPicture, recordPictures, timeToChange } from '../support/phone.js';
import { amount, atMost, within } from '../support/rows.js';

const CASES = [
  ['playing 25 leaves', `${sampleLink('strong', 25)}&at=18`, 'play', 1.75],
  ['playing 120 leaves', `${sampleLink('strong', 120)}&at=84`, 'play', 1.5],
  ['playing 550 leaves', `${sampleLink('strong', 550)}&at=385`, 'play', 1.75],
  ['zooming 10⁶ leaves', sampleLink('weak', 1e6), 'zoom', 3.5],
];

export default async function* (bench) {
  for (const [what, link, motion, most] of CASES) {
    const measure = (page) => costOfPicture(page, async () => (await page.evaluate(recordPictures, motion)).pictures);
    yield atMost(`phone, one picture, ${what}`, ...(await besidePlainCanvas(bench, link, measure)), most);
  }

  const small = `${sampleLink('strong', 14)}&at=5`;
  // A page has only one first press, and single presses differ by a frame or more, so this takes many pages.
  const firstPresses = [];
  for (let round = 0; round < 9; round++) {
    const page = await bench.openApp(small, asPhone(4));
    await page.waitForTimeout(1500);
    firstPresses.push(await button(page, 'Next step').evaluate(timeToChange));
    await page.close();
  }
  yield within('phone, a cold first press of Next step', median(firstPresses), 100, ' ms');

  const { density } = await (await bench.openApp(small, asPhone(1))).evaluate(recordPictures, 'play');
  yield {
    what: 'phone unslowed, least pixel density in motion, 14 leaves',
    figure: amount(density, ''),
    target: '2',
    holds: density > 1.99,
  };
}
