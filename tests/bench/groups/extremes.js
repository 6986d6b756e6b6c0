// Frames on the deepest and the widest tree of a million leaves.
import { sampleLink } from '../support/explore.js';
import { frameRows } from '../support/frames.js';
import { prepareNewick } from '../support/newick.js';

const MOTIONS = ['zoom', 'pan', 'play'];

export default async function* (bench) {
  const comb = await bench.openApp(sampleLink('weak', 30));
  const openComb = await prepareNewick(comb, 'comb');
  await openComb();
  // With time running right, the wheel scrolls through the names and does not zoom.
  await comb.evaluate(() => (location.hash = location.hash.replace('layout=right', 'layout=down')));
  await comb.getByRole('slider', { name: 'Step' }).fill('600');
  yield* frameRows(comb, 'comb, 10⁶', MOTIONS, 2);
  await comb.close();

  // With so small a bias, every leaf widens the root.
  const star = await bench.openApp(`${sampleLink('strong', 1e6)}&bias=1e-30&at=5000`);
  await star.getByRole('img', { name: 'leaves and 1 level' }).waitFor();
  yield* frameRows(star, 'star, 10⁶', MOTIONS, 2);
}
