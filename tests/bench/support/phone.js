// A student's phone: a small dense screen, and the processor slowed.
import { median } from 'd3-array';

/** Prepares a page before it loads. Its `session` is left on it, for the browser's own measurements. */
export const asPhone = (rate) => async (page) => {
  page.session = await page.context().newCDPSession(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.session.send('Emulation.setDeviceMetricsOverride', {
    width: 390,
    height: 844,
    deviceScaleFactor: 2,
    mobile: true,
  });
  await page.session.send('Emulation.setCPUThrottlingRate', { rate });
  await page.session.send('Performance.enable');
};

/** The main thread's milliseconds for each picture. `move` makes the page move, and resolves to how many it painted. */
export async function costOfPicture(page, move) {
  const busy = async () =>
    (await page.session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await busy();
  const pictures = await move();
  return (1000 * ((await busy()) - before)) / pictures;
}

/** Measures the app at a link and a plain canvas animation in turn, on a slowed phone, and returns the two medians. */
export async function besidePlainCanvas(bench, link, measure, rounds = 3) {
  const [own, plain] = [[], []];
  for (let round = 0; round < rounds; round++) {
    const page = await bench.openApp(link, asPhone(4));
    await page.waitForTimeout(1000);
    own.push(await measure(page));
    await page.close();
    const blank = await bench.openBaselines(asPhone(4));
    plain.push(await costOfPicture(blank, () => blank.evaluate(() => window.animatePlainly())));
    await blank.close();
  }
  return [median(own), { name: 'a plain canvas', time: median(plain) }];
}

/** Runs in the page: the time from a press to the end of the first frame in which the picture differs. */
export async function timeToChange(next) {
  const stage = document.querySelector('[data-testid=stage]');
  const changed = new Promise((resolve) =>
    new MutationObserver(() => stage.querySelector('canvas') && resolve()).observe(stage, {
      subtree: true,
      childList: true,
    }),
  );
  let framed = false;
  requestAnimationFrame(() => (framed = true));
  const start = performance.now();
  next.click();
  await changed;
  // A canvas that came outside a frame waits for the next one. A timer then fires once that frame is painted.
  if (!framed) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

/**
 * Runs in the page, through one motion: its frames, the pictures painted that differ from the one before, and the least
 * pixel density among them. Play lasts 2.4 s, which is a whole step of a small tree.
 */
export async function recordPictures(motion) {
  const named = (name) => document.querySelector(`button[aria-label="${name}"]`);
  const stage = document.querySelector('[data-testid=stage]');
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const { prototype } = CanvasRenderingContext2D;
  const { moveTo, roundRect, arc } = prototype;
  let [frames, pictures, drawn, last, density] = [0, 0, 0, 0, Infinity];
  // The sum of a picture's coordinates tells whether it is the same as the last.
  const summing = (draw) =>
    function (x, y, ...rest) {
      if (drawn === 0 && stage.contains(this.canvas))
        density = Math.min(density, this.canvas.width / parseFloat(this.canvas.style.width));
      drawn += x + 3 * y + (rest[0] ?? 1);
      draw.call(this, x, y, ...rest);
    };
  Object.assign(prototype, { moveTo: summing(moveTo), roundRect: summing(roundRect), arc: summing(arc) });
  const { left, top, width, height } = stage.getBoundingClientRect();
  const at = { bubbles: true, cancelable: true, view: window, clientX: left + width / 2, clientY: top + 0.7 * height };
  const play = named('Play');
  if (motion === 'play') play.click();
  const start = await nextFrame();
  let now = start;
  while (now - start < (motion === 'idle' ? 500 : 2400) && (motion !== 'play' || play.ariaLabel === 'Pause')) {
    const before = now;
    now = await nextFrame();
    if (motion === 'zoom') stage.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY: -3 * (now - before) }));
    frames++;
    if (drawn && drawn !== last) [pictures, last] = [pictures + 1, drawn];
    drawn = 0;
  }
  Object.assign(prototype, { moveTo, roundRect, arc });
  named('Pause')?.click();
  if (motion !== 'idle' && pictures === 0) throw new Error(`Nothing was painted during ${motion}.`);
  return { frames, pictures, density, seconds: (now - start) / 1000 };
}
