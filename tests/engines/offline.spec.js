import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { until } from './app.js';
import { test } from './support.js';

test('after one visit the app, another view and the worker load with no server', async ({ app }) => {
  const server = createServer(
    sirv('dist/app', { setHeaders: (response) => response.setHeader('Cache-Control', 'no-store') }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  try {
    await app.load(address);
    await until(() => app.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);
  } finally {
    server.close().closeAllConnections();
  }
  await app.load(address);
  await app.go('catalogue?model=weak&n=5');
  await until(() => app.text('main')).toContain('75');
  await app.explore('model=weak&n=50000&seed=1');
  await until(() => app.ink()).toBeGreaterThan(0);
  await until(app.alerts).toEqual([]);
});
