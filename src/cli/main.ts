#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { InputError } from '../core/inputError.ts';
import { serve } from './serve.ts';

const DEFAULT_PORT = 8419;

const HELP = `Serves Ranked Schröder Trees to this computer alone.

Usage: ranked-schroder-trees [--port <number>]

  -p, --port <number>  the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  -h, --help           show this text`;

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InputError(`The port must be a whole number from 0 to 65535, not “${text}”.`);
  return Number(text);
}

try {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', short: 'p', default: String(DEFAULT_PORT) },
      help: { type: 'boolean', short: 'h' },
    },
  });
  console.log(
    values.help ? HELP : `Ranked Schröder Trees is at ${await serve(portOf(values.port))}\nPress Ctrl+C to stop.`,
  );
} catch (error) {
  console.error((error as Error).message + (error instanceof InputError ? '' : '\nFor the options, add --help.'));
  process.exitCode = 1;
}
