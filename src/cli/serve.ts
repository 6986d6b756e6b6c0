import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../core/inputError.ts';

const LOOPBACK = '127.0.0.1';
// This file runs from dist/lib/cli.
const APP = fileURLToPath(new URL('../../app', import.meta.url));

const PORT_FAULTS: Record<string, string> = { EADDRINUSE: 'is already in use', EACCES: 'is not open to this user' };

/** Serves the built app, and nothing else, on loopback. Resolves to its address. */
export async function serve(port: number): Promise<string> {
  if (!existsSync(APP)) throw new InputError('The app has not been built. Run `npm run build` first.');
  // sirv lists the folder once, and answers for those files alone.
  const files = sirv(APP, {
    setHeaders(response, path) {
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // Only assets are named by their content. The rest is always sent afresh, with no ETag: sirv makes that from a
      // file's size and date, which two releases can share.
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const fault = PORT_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw fault
      ? new InputError(`Port ${port} ${fault}. Choose another with --port, or let --port 0 pick a free one.`)
      : error;
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
