import { expect, test } from './support.js';

test('the command lets a browser keep only the files whose names change with them', async ({ request }) => {
  test.skip(Boolean(process.env.APP_URL), 'Another server has its own headers.');
  for (const path of ['./', 'index.html', 'icon.png', 'ranked-schroder-trees.html']) {
    const headers = (await request.get(path)).headers();
    expect([headers['cache-control'], headers.etag], path).toEqual(['no-cache', undefined]);
  }
  const [script] = /assets\/[^"]+\.js/.exec(await (await request.get('./')).text());
  expect((await request.get(script)).headers()['cache-control']).toContain('immutable');
});
