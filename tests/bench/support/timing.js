import { setTimeout as pause } from 'node:timers/promises';
import { median } from 'd3-array';

// The clearing up after one task would slow the next, and a slowed shuffle would flatter every ratio.
const SETTLE_MS = 400;

/**
 * The median time of each task, where a task resolves to its own milliseconds. The tasks take turns, so a busy spell
 * on the machine slows them alike. One round before those counted lets the compiler warm up.
 */
export async function takeTurns(rounds, ...tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      await pause(SETTLE_MS);
      times[i].push(await task());
    }
  }
  return times.map((list) => median(list.slice(1)));
}

/** Times a task in turn with the shuffle, which runs in the page of baselines. Returns the time and the baseline. */
export async function besideShuffle(baselines, rounds, task) {
  const [time, shuffle] = await takeTurns(rounds, task, () =>
    baselines.evaluate(() => [1, 2, 3].map(window.timeShuffle).sort((a, b) => a - b)[1]),
  );
  return [time, { name: 'shuffle', time: shuffle }];
}
