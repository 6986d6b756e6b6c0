import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { folderServer } from '../../../src/cli/serve.ts';

const PAGE = '<p>The page, which has more than ten bytes.</p>';
let outer, folder, server;

function build(chunk, page = PAGE) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), page);
  writeFileSync(join(folder, 'sw.js'), '// worker');
  writeFileSync(join(folder, 'assets', chunk), '// chunk');
}

async function ask(path, headers = {}) {
  const request = get({ host: '127.0.0.1', port: server.address().port, path, headers, agent: false });
  const [response] = await once(request, 'response');
  return { status: response.statusCode, cache: response.headers['cache-control'], body: await text(response) };
}

beforeEach(async () => {
  outer = mkdtempSync(join(tmpdir(), 'serve-'));
  folder = join(outer, 'app');
  build('old.js');
  server = folderServer(folder);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterEach(() => {
  server.close();
  rmSync(outer, { recursive: true });
});

test.each(['bytes=10-5', 'bytes=-5', 'bytes=0-0', 'bytes=999-', 'bytes=0-99999999999999999999', 'lines=1'])(
  'Range: %s gets the whole file',
  async (range) => expect(await ask('/', { range })).toMatchObject({ status: 200, body: PAGE }),
);

test('after a rebuild, it serves the new files and misses the old', async () => {
  build('new.js', PAGE + PAGE);
  expect((await ask('/assets/old.js')).status).toBe(404);
  expect((await ask('/assets/new.js')).body).toBe('// chunk');
  expect((await ask('/')).body).toBe(PAGE + PAGE);
});

test('a file that vanishes once it is found fails that request alone', async () => {
  server.prependOnceListener('request', (_, response) => {
    const { writeHead } = response;
    response.writeHead = (...head) => (build('new.js'), writeHead.apply(response, head));
  });
  await expect(ask('/assets/old.js')).rejects.toThrow();
  expect((await ask('/')).body).toBe(PAGE);
});

test.each(['/%', '/%00', '/assets', '/index.html/x', `/${'a'.repeat(5000)}`, '/../beside.txt', '/%2e%2e/beside.txt'])(
  'a path to no file of the app is not found: %#',
  async (path) => {
    writeFileSync(join(outer, 'beside.txt'), 'Not part of the app.');
    expect((await ask(path)).status).toBe(404);
  },
);

test('a browser may keep only the files whose names change with them', async () => {
  for (const path of ['/', '/index.html', '/sw.js']) expect((await ask(path)).cache).toBe('no-cache');
  expect((await ask('/assets/old.js')).cache).toContain('immutable');
});
