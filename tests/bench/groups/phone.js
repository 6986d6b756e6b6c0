// A student's phone: a small dense screen, and the processor slowed four times.
import { median } from 'd3-array';
import { button, LAYOUTS, MODELS, sampleLink } from '../support/explore.js';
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

/**
 * Runs in the page: frames and painted pictures a second, over 2.4 s, which is a whole step of a small tree. The two
 * differ, as a step has rests, and as a strained device paints on every other frame only.
 */
async function recordRates(playing) {
  const named = (name) => document.querySelector(`button[aria-label="${name}"]`);
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  if (playing) named('Play').click();
  await nextFrame();
  const start = await nextFrame();
  let [frames, pictures, now, cleared] = [0, 0, start, false];
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect } = prototype;
  prototype.clearRect = function (...box) {
    cleared = true;
    clearRect.apply(this, box);
  };
  while (playing ? now - start < 2400 && named('Pause') : now - start < 500) {
    now = await nextFrame();
    [frames, pictures, cleared] = [frames + 1, pictures + Number(cleared), false];
  }
  prototype.clearRect = clearRect;
  named('Pause')?.click();
  if (playing && pictures === 0) throw new Error('Nothing was painted during play.');
  return { frames: (1000 * frames) / (now - start), pictures: (1000 * pictures) / (now - start) };
}

export default async function* (bench) {
  const page = await bench.openApp(sampleLink('strong', 10));
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', PHONE);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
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
        const { frames: idle } = await page.evaluate(recordRates, false);
        const { frames: play, pictures } = await page.evaluate(recordRates, true);
        yield {
          what: `phone, play, ${model}, ${n.toLocaleString('en')}, ${layout}`,
          figure: `${play.toFixed(0)} frames, ${pictures.toFixed(0)} pictures a second`,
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
