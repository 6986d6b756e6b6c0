// Play and steps on a phone whose processor is slowed four times.
import { median } from 'd3-array';
import { button, LAYOUTS, MODELS, sampleLink } from '../support/explore.js';
import { asPhone, recordPictures, timeToChange } from '../support/phone.js';
import { within } from '../support/rows.js';

const SIZES = [14, 100, 600, 5000, 1e6];

export default async function* (bench) {
  const page = await bench.openApp(sampleLink('strong', 10), asPhone(4));
  const rates = async (motion) => {
    const { frames, pictures, seconds } = await page.evaluate(recordPictures, motion);
    return { frames: frames / seconds, pictures: pictures / seconds };
  };
  const stage = page.getByTestId('stage');
  const show = async (model, n, layout, share = 0.7) => {
    // Play starts most of the way in, or for a large tree where its wedges have all appeared.
    const hash = `${sampleLink(model, n)}&at=${Math.round(n > 600 ? n / 20 : n * share)}&layout=${layout}`;
    await page.evaluate((hash) => (location.hash = hash), hash);
    await stage.getByRole('img', { name: `${model} tree with ${n.toLocaleString('en')} leaves` }).waitFor();
    await page.waitForTimeout(1000);
  };
  for (const n of SIZES) {
    for (const model of MODELS) {
      for (const layout of LAYOUTS) {
        await show(model, n, layout);
        const { frames: idle } = await rates('idle');
        const { frames: play, pictures } = await rates('play');
        yield {
          what: `phone, play, ${model}, ${n.toLocaleString('en')}, ${layout}`,
          figure: `${pictures.toFixed(0)} pictures a second, in ${play.toFixed(0)} frames`,
          baseline: `idle, ${idle.toFixed(0)}`,
          ratio: `${(play / idle).toFixed(2)}×`,
          target: '≥ 0.8×',
          holds: play >= 0.8 * idle,
        };
      }
      if (n > 600) continue;
      await show(model, n, 'down', n > 14 ? 0.7 : 0.3);
      const times = [];
      for (let press = 0; press < 3; press++) {
        times.push(await button(page, 'Next step').evaluate(timeToChange));
        await page.waitForTimeout(2500);
      }
      yield within(`phone, Next step to a changed frame, ${model}, ${n}`, median(times), 100, ' ms');
    }
  }
}
