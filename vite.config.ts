import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import react from '@vitejs/plugin-react';
import { transformWithOxc, type Plugin, type Rolldown } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type TestProjectConfiguration } from 'vitest/config';

const ONE_FILE = 'ranked-schroder-trees.html';
const LICENCES = 'licences.md';
const SERVICE_WORKER = 'service-worker.js';
// The README names these too. Chrome's is set by color-mix(), Firefox's by :has(), and Safari's by OffscreenCanvas.
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

/** Adds a content security policy that allows no other origin, and no script but the page's own. */
function withPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)]
    .filter(([, code]) => code)
    .map(([, code]) => ` 'sha256-${createHash('sha256').update(code).digest('base64')}'`);
  const policy = [
    "default-src 'self' data: blob:",
    `script-src 'self'${hashes.join('')}`,
    "worker-src 'self' blob:",
    // The charts bring a style element of their own.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />`;
  return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`);
}

/** Finishes the page once every script is in it. The one file also gets the icon, the licences and its own name. */
function finishPage(oneFile: boolean): Plugin {
  return {
    name: 'finish-page',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const page = bundle['index.html'];
        if (page.type !== 'asset') return;
        page.source = withPolicy(String(page.source));
        if (!oneFile) return;
        const icon = `data:image/png;base64,${readFileSync('public/icon.png', 'base64')}`;
        const licences = [readFileSync('LICENSE'), (bundle[LICENCES] as Rolldown.OutputAsset).source]
          .join('\n')
          .replaceAll('-->', '');
        delete bundle['index.html'];
        this.emitFile({
          type: 'asset',
          fileName: ONE_FILE,
          source: `${page.source.replace('./icon.png', icon)}<!--\n${licences}-->\n`,
        });
      },
    },
  };
}

/**
 * Has Chrome compile all of the first view's script in the background as it loads, rather than each function at its
 * first call, during a press. The hint counts only on the first line, where Vite puts code of its own before any banner.
 */
function compileAhead(): Plugin {
  return {
    name: 'compile-ahead',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
    },
  };
}

/** Emits the service worker with the list of the build's files. Their hash makes browsers see each build as an update. */
function serviceWorker(): Plugin {
  const SOURCE = 'src/worker/serviceWorker.ts';
  return {
    name: 'service-worker',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const publicFiles = readdirSync('public');
        const files = [...Object.keys(bundle).filter((file) => file !== LICENCES), ...publicFiles].sort();
        const hash = createHash('sha256')
          .update(files.join())
          .update((bundle['index.html'] as Rolldown.OutputAsset).source);
        for (const file of publicFiles) hash.update(readFileSync(`public/${file}`));
        const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
        const build = JSON.stringify({ hash: hash.digest('hex').slice(0, 16), files });
        // The oldest Firefox supported takes no module as a service worker.
        const source = `const BUILD = ${build};\n${code.replace('export {};', '')}`;
        this.emitFile({ type: 'asset', fileName: SERVICE_WORKER, source });
      },
    },
  };
}

/** The development server has no build to offer for download, so it makes the one file when that is asked for. */
function oneFileOnDemand(): Plugin {
  return {
    name: 'one-file-on-demand',
    configureServer({ middlewares }) {
      middlewares.use(`/${ONE_FILE}`, (_, response, next) => {
        const command = ['node_modules/vite/bin/vite.js', 'build', '--mode', 'one-file'];
        promisify(execFile)(process.execPath, command, { env: { ...process.env, NODE_ENV: 'production' } })
          .then(() => response.setHeader('Content-Type', 'text/html').end(readFileSync(`dist/app/${ONE_FILE}`)))
          .catch(next);
      });
    },
  };
}

/**
 * Each d3 package is one module, which cannot be split between chunks. Shared, it would bring all that the charts use of
 * it into the first view, so they get a copy of their own.
 */
function d3ForCharts(): Plugin {
  const COPY = '?charts';
  return {
    name: 'd3-for-charts',
    apply: 'build',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (!source.startsWith('d3') || !(importer?.includes('@observablehq/plot') || importer?.endsWith(COPY))) return;
      const found = await this.resolve(source, importer.replace(COPY, ''));
      return found && { ...found, id: found.id + COPY };
    },
  };
}

/**
 * d3-zoom imports all of d3-transition so that a gesture can interrupt an animated zoom. The stage animates its own
 * zooms, so there is never one to interrupt.
 */
function zoomWithoutTransitions(): Plugin {
  const ID = '\0no-transitions';
  return {
    name: 'zoom-without-transitions',
    apply: 'build',
    enforce: 'pre',
    resolveId: (source, importer) => (source === 'd3-transition' && importer?.includes('/d3-zoom/') ? ID : undefined),
    load: (id) => (id === ID ? 'export function interrupt() {}' : undefined),
  };
}

/**
 * Files that use `vi` to replace modules, globals or timers each get a process of their own. The rest share theirs, and
 * so load the source once. The quick run leaves out the files that take over about a second.
 */
function unitProjects(quick: boolean): TestProjectConfiguration[] {
  const slow: string[] = quick ? JSON.parse(readFileSync('tests/unit/slow.json', 'utf8')) : [];
  const mocking = readdirSync('tests/unit', { recursive: true, encoding: 'utf8' })
    .map((file) => `tests/unit/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts') && /\bvi\./.test(readFileSync(file, 'utf8')));
  const include = ['tests/unit/**/*.test.ts'];
  return [
    { extends: true, test: { name: 'shared', include, exclude: [...mocking, ...slow], isolate: false } },
    { extends: true, test: { name: 'alone', include: mocking, exclude: slow } },
  ];
}

export default defineConfig(({ command, mode }) => {
  const oneFile = mode === 'one-file';
  const offline = command === 'build' && !oneFile;
  return {
    // Relative addresses let the build run from any subfolder.
    base: './',
    plugins: [
      react(),
      zoomWithoutTransitions(),
      oneFile ? viteSingleFile() : [oneFileOnDemand(), d3ForCharts()],
      finishPage(oneFile),
      offline && [compileAhead(), serviceWorker()],
    ],
    define: {
      'import.meta.env.ONE_FILE': JSON.stringify(oneFile ? '' : ONE_FILE),
      'import.meta.env.SERVICE_WORKER': JSON.stringify(offline ? SERVICE_WORKER : ''),
    },
    resolve: { alias: oneFile ? [{ find: /\?worker$/, replacement: '?worker&inline' }] : [] },
    build: {
      target: OLDEST_BROWSERS,
      outDir: 'dist/app',
      emptyOutDir: !oneFile,
      license: { fileName: LICENCES },
      modulePreload: { polyfill: false },
    },
    test: {
      projects: process.env.VITEST ? unitProjects(mode === 'quick') : [],
      // Drawing makes many short-lived objects, which are then collected less often.
      execArgv: ['--max-semi-space-size=64'],
      testTimeout: 120_000,
      maxWorkers: '100%',
    },
  };
});
