import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../../support/chromium.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PATIENCE_MS = 120_000;

// Only an isolated page may read its own memory use, and it also gets a finer clock.
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Builds the app and the page of baselines into a temporary folder, serves them on loopback, and starts a browser. */
export async function startBench() {
  const outDir = mkdtempSync(join(tmpdir(), 'ranked-trees-bench-'));
  process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
  const common = { root: ROOT, logLevel: 'error', build: { outDir } };
  await build(common);
  await build({
    ...common,
    configFile: false,
    root: join(ROOT, 'tests/bench/page'),
    base: './',
    build: { outDir: join(outDir, 'baselines') },
  });
  const server = await preview({ ...common, preview: { host: '127.0.0.1', port: 0, headers: ISOLATION } });
  const address = `http://127.0.0.1:${server.httpServer.address().port}/`;
  const { executablePath, args } = launchOptions();
  // Without this flag a memory reading waits up to 20 s for the next garbage collection.
  args.push('--enable-blink-features=ForceEagerMeasureMemory');
  const browser = await chromium.launch({ executablePath, args });
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  context.setDefaultTimeout(PATIENCE_MS);
  // A blank tab keeps the window open, as a new window keeps the browser busy for seconds.
  await context.newPage();

  const open = async (path, prepare) => {
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto(address + path);
    return page;
  };
  return {
    version: browser.version(),
    /** The app at a link, once its tree is painted. `prepare` receives the page before it loads. */
    async openApp(link, prepare) {
      const page = await open(link, prepare);
      await page.waitForFunction(() => performance.getEntriesByName('tree:drawn').length > 0);
      return page;
    },
    /** A blank page that has the globals of page/main.js. */
    openBaselines: (prepare) => open('baselines/index.html', prepare),
    closePages: () =>
      Promise.all(
        context
          .pages()
          .slice(1)
          .map((page) => page.close()),
      ),
    async stop() {
      await browser.close();
      await server.close();
    },
  };
}
