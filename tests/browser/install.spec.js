import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { button, expect, field, open, picture, test } from './support.js';

const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });

const USE = `import { count, read, sample, toNewick, toPermutation, type Model } from 'ranked-schroder-trees';
const model: Model = 'strong';
const total: bigint = count(model, 8);
const [{ tree }] = read(toNewick(sample(model, 5, { seed: 1 })));
console.log(String(total), toPermutation(tree).join(' '));
// @ts-expect-error The types know the models.
export const wrong = () => count('medium', 8);`;

/** The status of a path sent as it is, where fetch would tidy it first. */
async function statusOf(port, path) {
  const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
  return response.resume().statusCode;
}

test('the tarball installs elsewhere, serves the app and gives a typed library', async ({ page }) => {
  test.setTimeout(300_000);
  // The build under test is the one that `npm pack` made on its way to this tarball.
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const tarball = resolve(`${name}-${version}.tgz`);
  const user = mkdtempSync(join(tmpdir(), 'ranked-schroder-trees-'));
  let server;
  try {
    writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
    await run(user, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);
    expect(readdirSync(join(user, 'node_modules/ranked-schroder-trees')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);
    expect(readdirSync(join(user, 'node_modules')).join(' ')).not.toMatch(/react|d3/);

    writeFileSync(join(user, 'use.ts'), USE);
    await run(
      user,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    );
    expect((await run(user, 'node', 'use.js')).stdout).toBe('20160 5 4 1 2 3\n');

    const npx = ['--no', '--', 'ranked-schroder-trees'];
    expect((await run(user, 'npx', ...npx, '--help')).stdout).toContain('--port');
    server = spawn('npx', [...npx, '--port', '0'], { cwd: user, detached: true });
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
    await page.goto(`${address}#/explore?n=50000&seed=1`);
    await expect(picture(page)).toHaveAccessibleName(/50,000 leaves/);
    for (const path of ['/package.json', '/../lib/index.js', '/%2e%2e/%2e%2e/package.json', '/%E0%A4']) {
      expect(await statusOf(port, path)).toBe(404);
    }
    for (const [wanted, message] of [
      [port, `Port ${port} is already in use`],
      ['eighty', 'from 0 to 65535'],
    ]) {
      await expect(run(user, 'npx', ...npx, '--port', wanted)).rejects.toMatchObject({
        code: 1,
        stderr: expect.stringContaining(message),
      });
    }
  } finally {
    if (server) process.kill(-server.pid);
    rmSync(user, { recursive: true });
  }
});

/** Goes through the parts that load more than the page: the worker, the lazy views and the fonts. */
async function tour(page, address) {
  await page.goto(`${address}#/explore?model=weak&n=50000&seed=1`);
  await expect(picture(page)).toHaveAccessibleName(/50,000 leaves/);
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toContainText('PNG');
  await page.keyboard.press('Escape');
  for (const [view, title] of [
    ['Proofs', 'Growth · Proofs'],
    ['Lessons', 'Lessons'],
    ['Exercises', 'Exercise 1 of 6 · Exercises'],
    ['Laws', 'Internal nodes in strong trees with 100 leaves · Laws'],
  ]) {
    await page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: view }).click();
    await expect(page).toHaveTitle(`${title} · Ranked Schröder Trees`);
    await expect(page.locator('main svg').first()).toBeVisible();
  }
  await expect(page.locator('math').first()).toBeVisible();
  // Temml's own font is wanted only for primes and script capitals.
  await page.evaluate(() => document.fonts.load('16px Temml', '′'));
  const loaded = () => page.evaluate(() => [...document.fonts].map(({ status }) => status));
  await expect.poll(loaded).toEqual(['loaded', 'loaded', 'loaded', 'loaded']);
}

test('the build runs from a subfolder, and asks for nothing outside it', async ({ page, context, baseURL }) => {
  const folder = `${baseURL}courses/trees/`;
  const outside = [];
  await context.route(/^http/, (route) => {
    const url = route.request().url();
    if (url.startsWith(folder))
      return route.fulfill({ path: join('dist/app', url.slice(folder.length) || 'index.html') });
    outside.push(url);
    return route.abort();
  });
  await tour(page, folder);
  expect(outside).toEqual([]);
});

test('the one file that the app offers works from disk with no network', async ({ page, context }, { outputDir }) => {
  await open(page);
  await button(page, 'More').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: /as one file/ }).click(),
  ]);
  const file = join(outputDir, 'lecture hall', download.suggestedFilename());
  await download.saveAs(file);
  await context.setOffline(true);
  const requests = [];
  page.on('request', (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await tour(page, pathToFileURL(file).href);
  expect(requests).toEqual([pathToFileURL(file).href]);
  await page.goto(`${pathToFileURL(file).href}#/explore?n=5&seed=1`);
  await expect(field(page, 'Permutation')).toHaveValue('5 4 1 2 3');
});

test('both builds carry a policy that names no other origin and allows no stray script', () => {
  for (const file of ['index.html', 'ranked-schroder-trees.html']) {
    const [, policy] = /Content-Security-Policy" content="([^"]*)"/.exec(readFileSync(join('dist/app', file), 'utf8'));
    const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
    expect(sources.filter((source) => !/^('.*'|data:|blob:)$/.test(source))).toEqual([]);
    expect(policy).toMatch(/^default-src 'self'.*script-src 'self'( 'sha256-[^']*')?;/);
  }
});
