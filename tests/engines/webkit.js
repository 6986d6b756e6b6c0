// WebKitGTK has no headless mode, so it runs on a virtual display. It speaks plain W3C WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findOnPath } from '../support/programs.js';

const PROGRAMS = ['WebKitWebDriver', 'xvfb-run', 'xauth'];
const ENTER = '\ue007';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function send(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

async function start() {
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1440x1000x24', 'WebKitWebDriver', `--port=${port}`];
  // A group of its own lets the display, the driver and the browser be stopped together.
  const server = spawn('xvfb-run', command, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, GDK_BACKEND: 'x11' },
  });
  server.unref();
  process.once('exit', () => server.exitCode === null && process.kill(-server.pid));

  const root = `http://127.0.0.1:${port}`;
  await expect(() => send('GET', `${root}/status`), 'WebKitWebDriver starts').toPass({ timeout: 60_000 });
  const { sessionId } = await send('POST', `${root}/session`, { capabilities: {} });
  const post = (path, body = {}) => send('POST', `${root}/session/${sessionId}/${path}`, body);
  await post('window/rect', { width: 1440, height: 1000 });
  const act = async (xpath, action, body) => {
    const [id] = Object.values(await post('element', { using: 'xpath', value: xpath }));
    await post(`element/${id}/${action}`, body);
  };
  return {
    goto: (url) => post('url', { url }),
    evaluate: (code, ...args) => post('execute/sync', { script: `return (${code})(...arguments)`, args }),
    click: (xpath) => act(xpath, 'click'),
    keys: (xpath, text) => act(xpath, 'value', { text: text.replaceAll('\n', ENTER) }),
    choose: (xpath, path) => act(xpath, 'value', { text: path }),
    stop: () => send('DELETE', `${root}/session/${sessionId}`),
  };
}

function lack() {
  if (process.platform !== 'linux') return 'its driver runs only on Linux';
  const missing = PROGRAMS.filter((program) => !findOnPath(program));
  return missing.length > 0 ? `PATH has no ${missing.join(', ')}` : undefined;
}

export const webkit = { name: 'WebKit', packages: ['webkit2gtk-driver', 'xvfb', 'xauth'], lack, start };
