// How smoothly the Map folds and turns on a phone, beside a frame of a plain canvas animation.
import { button } from '../support/explore.js';
import { besidePlainCanvas } from '../support/phone.js';
import { atMost } from '../support/rows.js';

/** Runs in the page: presses a button, and returns the time for each frame in which the map was drawn anew. */
async function timeForPicture(pressed, ms) {
  const box = document.querySelector('[data-testid=map]');
  let [pictures, drawn] = [0, false];
  new MutationObserver(() => (drawn = true)).observe(box, { subtree: true, attributes: true });
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...sides) {
    drawn ||= box.contains(this.canvas);
    clearRect.apply(this, sides);
  };
  const start = performance.now();
  pressed.click();
  while (performance.now() - start < ms) {
    await new Promise(requestAnimationFrame);
    [pictures, drawn] = [pictures + drawn, false];
  }
  if (pictures < 2) throw new Error('The map did not move.');
  return (performance.now() - start) / pictures;
}

export default async function* (bench) {
  for (const [what, query, name, ms] of [
    ['folding, 4 leaves', 'n=4', 'Shape only', 1200],
    ['folding, 5 leaves', 'n=5', 'Shape only', 1200],
    ['turning', 'n=5&rank=0&turn=90&tilt=0', 'Next part', 500],
  ]) {
    const measure = async (page) => {
      await page.evaluate((hash) => (location.hash = hash), `#/catalogue/map?${query}`);
      await button(page, name).waitFor();
      await page.waitForTimeout(1000);
      return button(page, name).evaluate(timeForPicture, ms);
    };
    yield atMost(`phone, a picture of the Map ${what}`, ...(await besidePlainCanvas(bench, '#/explore', measure)), 5);
  }
}
