// Each test serves the build from a subfolder of its own server, which it can then stop or upgrade.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { test as base } from '@playwright/test';
import { button, choose, expect, picture, posterior, STRONG_EXAMPLE } from './support.js';

const FOLDER = '/courses/trees/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png' };

/** The build's files. A later release renames every asset, as a change to shared code would. */
function release(number) {
  const assets = readdirSync('dist/app/assets');
  const rename = (text) => assets.reduce((all, name) => all.replaceAll(name, `${number}-${name}`), text);
  const edit = (text) =>
    rename(text).replace('<html', `<html data-release="${number}"`).replaceAll('"revision":"', `"revision":"${number}`);
  const paths = ['index.html', 'icon.png', 'service-worker.js', ...assets.map((name) => `assets/${name}`)];
  return new Map(
    paths.map((path) => [rename(path), Buffer.from(edit(readFileSync(`dist/app/${path}`, 'latin1')), 'latin1')]),
  );
}

const test = base.extend({
  host: async ({ context }, use) => {
    const host = { files: release(1), state: 'up' };
    const server = createServer((request, response) => {
      if (host.state === 'down') return request.socket.destroy();
      if (host.state === 'silent') return;
      const path = request.url.replace(FOLDER, '') || 'index.html';
      // As many static hosts do.
      if (request.url.endsWith('index.html')) return response.writeHead(308, { Location: FOLDER }).end();
      const headers = { 'Content-Type': TYPES[extname(path)] ?? 'font/woff2', 'Cache-Control': 'no-store' };
      response.writeHead(host.files.has(path) ? 200 : 404, headers).end(host.files.get(path));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    const errors = [];
    context.on('weberror', (error) => errors.push(error.error().stack));
    await use(host);
    server.close().closeAllConnections();
    expect(errors).toEqual([]);
  },
});
test.use({ serviceWorkers: 'allow', reducedMotion: 'reduce' });

const controlled = (page) => expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);
const expectRelease = (page, number) => expect(page.locator('html')).toHaveAttribute('data-release', String(number));

const cachedFiles = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).sort().map((name) => caches.open(name)));
    return Promise.all(all.map(async (cache) => (await cache.keys()).map(({ url }) => url)));
  });

async function visit(page, host) {
  await page.goto(host.address + STRONG_EXAMPLE);
  await expect(picture(page)).toBeVisible();
  await controlled(page);
}

async function visitEveryView(page) {
  const links = await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all();
  expect(links.length).toBeGreaterThanOrEqual(5);
  for (const link of links.reverse()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page).toHaveTitle(link === links.at(-1) ? /Ranked/ : new RegExp(`${await link.innerText()} · `));
    await expect(page.locator('main :is(svg, .card h2):visible').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
}

async function openAndPlay(page, name, content, leaves) {
  await choose(page, name, content);
  await expect(picture(page)).toHaveAccessibleName(new RegExp(`${leaves} leaves`));
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('2');
  await button(page, 'Play').click();
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(button(page, 'Play')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole('alert')).toHaveCount(0);
}

test('after one visit, a posterior and a clustering open and play with no network, as does every view', async ({
  page,
  host,
}) => {
  await visit(page, host);
  host.state = 'down';
  const worker = page.waitForEvent('worker');
  await openAndPlay(page, 'chain.trees', posterior(1_000), 5);
  await worker;
  const linkage = [
    [0, 1, 0.5, 2],
    [2, 3, 1.25, 2],
    [4, 5, 3, 4],
  ];
  await openAndPlay(
    page,
    'linkage.txt',
    linkage.map((row) => row.map((x) => x.toExponential(18)).join(' ')).join('\n'),
    4,
  );
  await visitEveryView(page);
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/4 leaves/);
});

test('the app loads where the network never answers', async ({ page, host }) => {
  await visit(page, host);
  host.state = 'silent';
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/8 leaves/);
});

test('a page that was hard reloaded works offline too', async ({ page, context, host }) => {
  await visit(page, host);
  const session = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('load'), session.send('Page.reload', { ignoreCache: true })]);
  await controlled(page);
  host.state = 'down';
  await visitEveryView(page);
});

test('an upgrade comes with the next load, and a tab that is open keeps its own release', async ({
  page,
  context,
  host,
}) => {
  await visit(page, host);
  await page.evaluate(() => caches.open('another app'));
  host.files = release(2);
  const later = await context.newPage();
  await visit(later, host);
  await expectRelease(later, 2);
  const waiting = () => later.evaluate(async () => !!(await navigator.serviceWorker.ready).waiting);
  await expect.poll(waiting).toBe(true);

  host.state = 'down';
  await later.reload();
  await expectRelease(later, 2);
  await visitEveryView(later);
  await visitEveryView(page);
  await expectRelease(page, 1);

  await page.close();
  await expect(async () => {
    await later.goto('about:blank');
    await later.goto(host.address);
    const [other, ...own] = await cachedFiles(later);
    expect([other, own.length, own[0].filter((url) => url.includes('/assets/1-'))]).toEqual([[], 1, []]);
  }).toPass();
  await expect(picture(later)).toBeVisible();
});

test('a browser with the worker of a release before Workbox upgrades, and its cache goes', async ({ page, host }) => {
  const files = host.files;
  const older = `
    const cache = 'ranked-schroder-trees ' + registration.scope + ' 0123456789abcdef';
    oninstall = (event) => event.waitUntil(caches.open(cache).then((own) => own.add('icon.png')));
    onactivate = () => clients.claim();`;
  host.files = new Map(files).set('service-worker.js', older);
  await visit(page, host);
  host.files = files;
  await expect(async () => {
    await page.goto('about:blank');
    await page.goto(host.address);
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining('workbox')]);
  }).toPass();
  host.state = 'down';
  await page.reload();
  await expect(picture(page)).toBeVisible();
});

test('an upgrade that is cut short leaves the last release whole', async ({ page, host }) => {
  await visit(page, host);
  host.files = release(2);
  host.files.delete([...host.files.keys()].find((path) => path.includes('Laws')));
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing && installing.state !== 'redundant')
      await new Promise((resolve) => (installing.onstatechange = resolve));
  });
  host.state = 'down';
  await page.reload();
  await expectRelease(page, 1);
  await visitEveryView(page);
});
