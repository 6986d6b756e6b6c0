// A student's phone: a small dense screen, and the processor slowed four times.
import { button, LAYOUTS, MODELS, sampleLink } from '../support/explore.js';
import { recordFrames } from '../support/frames.js';
import { within } from '../support/rows.js';

const PHONE = { width: 390, height: 844, deviceScaleFactor: 2, mobile: true };
const SIZES = [14, 100, 600, 5000, 1e6];

/** Runs in the page: the time from a press to the end of the first frame in which the picture differs. */
async function timeToChange(next) {
  const stage = document.querySelector('[data-testid=stage]');
  const changed = new Promise((resolve) =>
    new MutationObserver(resolve).observe(stage, { subtree: true, childList: true, attributes: true }),
  );
  const start = performance.now();
  next.click();
  await changed;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

const rateOf = (frames) => (1000 * frames.length) / frames.reduce((sum, frame) => sum + frame);

export default async function* (bench) {
  const page = await bench.openApp(sampleLink('strong', 10));
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', PHONE);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const stage = page.getByTestId('stage');
  const show = async (model, n, layout) => {
    // Play starts most of the way in, or for a large tree where its wedges have all appeared.
    const hash = `${sampleLink(model, n)}&at=${Math.round(n > 600 ? n / 20 : n * 0.7)}&layout=${layout}`;
    await page.evaluate((hash) => (location.hash = hash), hash);
    await stage.getByRole('img', { name: `${model} tree with ${n.toLocaleString('en')} leaves` }).waitFor();
    await page.waitForTimeout(1000);
  };
  for (const n of SIZES) {
    for (const model of MODELS) {
      for (const layout of LAYOUTS) {
        await show(model, n, layout);
        const [idle, play] = [
          rateOf(await stage.evaluate(recordFrames, 'idle')),
          rateOf(await stage.evaluate(recordFrames, 'play')),
        ];
        yield {
          what: `phone, play, ${model}, ${n.toLocaleString('en')}, ${layout}`,
          figure: `${play.toFixed(0)} frames a second`,
          baseline: `idle, ${idle.toFixed(0)}`,
          ratio: `${(play / idle).toFixed(2)}×`,
          target: '≥ 0.8×',
          holds: play >= 0.8 * idle,
        };
      }
      if (n > 600) continue;
      await show(model, n, 'down');
      yield within(
        `phone, Next step to a changed frame, ${model}, ${n}`,
        await button(page, 'Next step').evaluate(timeToChange),
        100,
        ' ms',
      );
    }
  }
}
