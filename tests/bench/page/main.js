// What the groups may call in the page of baselines.
import { Random } from '../../../src/core/numbers/random.ts';
import * as library from '../../../src/index.ts';
import { statisticsOf } from '../../../src/statistics/all.ts';
import { censusOf } from '../../../src/statistics/shared/census.ts';
import { survey } from '../../../src/statistics/shared/survey.ts';
import { placeTree } from '../../../src/statistics/shared/typical.ts';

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

/** Does the work of Find matches for a statistic that has five, up to 9 leaves. */
function findMatches() {
  const against = statisticsOf('strong').filter((name) => name !== 'leftDepth');
  const question = { model: 'strong', parameter: 'leftDepth', against, onlyMatches: true };
  return survey({ question, earlier: survey({ question }) });
}

/** Moves 300 bent lines and 30 numbers on a canvas the size of a phone's stage, for a second. Resolves to the frames. */
async function animatePlainly() {
  const canvas = document.body.appendChild(
    Object.assign(document.createElement('canvas'), { width: 372, height: 450 }),
  );
  const context = canvas.getContext('2d');
  let frames = 0;
  for (const start = performance.now(); performance.now() - start < 1000; frames++) {
    await new Promise(requestAnimationFrame);
    context.clearRect(0, 0, 372, 450);
    for (let i = 0; i < 300; i++) {
      const [x, y] = [(i * 37 + frames / 3) % 340, (i * 53 + frames / 5) % 380];
      context.stroke(new Path2D(`M${x},${y}h20v60`));
      if (i % 10 === 0) context.fillText(String(i), x, y);
    }
  }
  canvas.remove();
  return frames;
}

Object.assign(window, {
  animatePlainly,
  censusOf,
  library,
  placeTree,
  findMatches,
  time,
  timeShuffle,
  loadRivals: () => import('./rivals.js'),
});
