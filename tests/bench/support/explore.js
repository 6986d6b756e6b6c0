export const MODELS = ['strong', 'weak'];
export const LAYOUTS = ['down', 'right', 'radial'];

export function sampleLink(model, n) {
  return `#/explore?model=${model}&n=${n}&seed=1`;
}

/** The milliseconds from the mark `bench:start`, which `action` sets, until a new tree has been painted. */
export async function timeToPicture(page, action) {
  await page.evaluate(() => performance.clearMarks());
  await page.evaluate(() => {
    window.drawn = new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('No tree was drawn within two minutes.')), 120_000);
      new PerformanceObserver((list, observer) => {
        const [mark] = list.getEntriesByName('tree:drawn');
        if (!mark) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve(mark.startTime - performance.getEntriesByName('bench:start')[0].startTime);
      }).observe({ type: 'mark' });
    });
  });
  await action();
  return page.evaluate(() => window.drawn);
}

export function button(page, name) {
  return page.getByRole('button', { name, exact: true });
}

export function newRandomTree(page) {
  return timeToPicture(page, () =>
    button(page, 'New random tree').evaluate((element) => {
      performance.mark('bench:start');
      element.click();
    }),
  );
}
