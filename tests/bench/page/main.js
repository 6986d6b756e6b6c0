// What the groups may call in the page of baselines.
import { placeTree } from '../../../src/core/laws/typical.ts';
import { Random } from '../../../src/core/numbers/random.ts';
import * as library from '../../../src/index.ts';

/** The milliseconds that some work takes. What it returns is left in `window.result`. */
function time(work) {
  const start = performance.now();
  window.result = work();
  return performance.now() - start;
}

const values = Uint32Array.from({ length: 1_000_000 }, (_, i) => i);

function timeShuffle() {
  const start = performance.now();
  new Random(1).shuffle(values);
  return performance.now() - start;
}

Object.assign(window, {
  library,
  placeTree,
  time,
  timeShuffle,
  loadRivals: () => import('./rivals.js'),
});
