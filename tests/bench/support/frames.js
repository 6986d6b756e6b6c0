import { median } from 'd3-array';
import { atMost } from './rows.js';

/**
 * Runs in the page, on the stage's element. Does one of the motions below for a second, and returns the length of
 * each frame. A motion that leaves the picture as it was is an error, since its frames would prove nothing.
 */
export async function recordFrames(stage, motion) {
  const box = stage.getBoundingClientRect();
  // A slanting drag that misses the centre moves along the leaves in every layout.
  const [clientX, clientY] = [box.left + box.width / 2, box.top + box.height * 0.7];
  const at = { bubbles: true, cancelable: true, view: window, clientX, clientY };
  const wheel = (deltaY) => stage.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY }));
  const mouse = (type, shift = 0) =>
    stage.dispatchEvent(new MouseEvent(type, { ...at, clientX: clientX + shift, clientY: clientY + shift / 2 }));
  const press = (name) =>
    [...document.querySelectorAll('button')].find((button) => (button.ariaLabel ?? button.innerText) === name).click();
  const picture = () => stage.querySelector('canvas')?.toDataURL() ?? stage.innerHTML;
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  let stepped = -Infinity;

  const { start, each, end } = {
    idle: {},
    // It is paced by the clock, so that the zoom passes through the same scales however slow the frames are.
    zoom: { each: (elapsed, frame) => wheel(-7 * frame), end: () => press('Fit') },
    pan: {
      async start() {
        wheel(-1500);
        // The zoom must come to rest first, or it would pass for the pan.
        await new Promise((resolve) => setTimeout(resolve, 400));
        mouse('mousedown');
      },
      each: (elapsed) => mouse('mousemove', elapsed / 2),
      end: () => (mouse('mouseup'), setTimeout(() => press('Fit'))),
    },
    play: { start: () => press('Play'), end: () => press('Pause') },
    // Each step is asked for before the last has come to rest, so no frame is idle.
    step: { each: (elapsed) => elapsed - stepped > 300 && ((stepped = elapsed), press('Next step')) },
  }[motion];

  await start?.();
  await nextFrame();
  await nextFrame();
  const before = picture();
  const times = [await nextFrame()];
  while (times.at(-1) - times[0] < (each || start ? 1000 : 300)) {
    each?.(times.at(-1) - times[0], times.at(-1) - (times.at(-2) ?? times[0] - 16));
    times.push(await nextFrame());
  }
  if (motion !== 'idle' && picture() === before) throw new Error(`The picture did not change during “${motion}”.`);
  end?.();
  return times.slice(1).map((time, i) => time - times[i]);
}

/** A row for each motion: its median frame against that of the same page at rest. */
export async function* frameRows(page, subject, motions, most) {
  const medianFrame = async (motion) => median(await page.getByTestId('stage').evaluate(recordFrames, motion));
  for (const motion of motions) {
    const idle = { name: 'idle frame', time: await medianFrame('idle') };
    yield atMost(`${motion}, ${subject}`, await medianFrame(motion), idle, most);
  }
}
