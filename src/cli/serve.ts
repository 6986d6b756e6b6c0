import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../core/inputError.ts';

const LOOPBACK = '127.0.0.1';
// This file runs from dist/lib/cli.
const APP = fileURLToPath(new URL('../../app', import.meta.url));

const PORT_FAULTS: Record<string, string> = { EADDRINUSE: 'is already in use', EACCES: 'is not open to this user' };

/** A server for the files of one folder. No failed request can crash it. */
export function folderServer(folder: string): Server {
  const files = sirv(folder, {
    // Each request looks at the disk, as the app may have been rebuilt since the last one.
    dev: true,
    setHeaders(response, path) {
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // Only assets are named by their content. The rest, such as the page and the service worker, is always sent
      // afresh, with no ETag: sirv makes that from a file's size and date, which two releases can share.
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  return createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // A server may always send the whole file, and sirv misreads some ranges and throws at others.
    delete request.headers.range;
    // A file can vanish between being found and being read, and a client can leave before its end.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  });
}

/** Serves the built app, and nothing else, on loopback. Resolves to its address. */
export async function serve(port: number): Promise<string> {
  if (!existsSync(APP)) throw new InputError('The app has not been built. Run `npm run build` first.');
  const server = folderServer(APP);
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
