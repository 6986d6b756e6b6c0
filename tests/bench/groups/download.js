// Every script that a first visit fetches, gzipped one by one as a server would.
import { gzipSync } from 'node:zlib';
import { sum } from 'd3-array';
import { within } from '../support/rows.js';

export default async function* (bench) {
  const scripts = [];
  const page = await bench.openApp('', (page) =>
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response)),
  );
  await page.waitForLoadState('networkidle');
  const bodies = await Promise.all(scripts.map((script) => script.body()));
  yield within(
    'JavaScript for the first view, gzipped',
    sum(bodies, (body) => gzipSync(body).length) / 1000,
    200,
    ' kB',
  );
}
