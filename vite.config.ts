import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import globalData from '@csstools/postcss-global-data';
import react from '@vitejs/plugin-react';
import customMedia from 'postcss-custom-media';
import type { Plugin, Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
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
      oneFile ? viteSingleFile() : oneFileOnDemand(),
      finishPage(oneFile),
      offline &&
        VitePWA({
          strategies: 'injectManifest',
          srcDir: 'src/worker',
          filename: SERVICE_WORKER.replace('.js', '.ts'),
          injectRegister: false,
          manifest: false,
          // The oldest Firefox supported takes no module as a service worker.
          injectManifest: { rollupFormat: 'iife', globPatterns: ['index.html', '*.png', 'assets/*'] },
        }),
    ],
    css: { postcss: { plugins: [globalData({ files: ['src/ui/styles/breakpoints.css'] }), customMedia()] } },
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
