import { expose, transfer } from 'comlink';
import type { Report } from '../core/report.ts';
import { JOBS, type JobName } from './jobs.ts';

/** The buffers of a result's typed arrays, which move to the page instead of being copied. */
function buffersOf(value: unknown, found: Set<ArrayBuffer> = new Set()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) return found.add(value.buffer as ArrayBuffer);
  const plainList = Array.isArray(value) && typeof value[0] !== 'object';
  if (typeof value === 'object' && value !== null && !plainList)
    for (const inner of Object.values(value)) buffersOf(inner, found);
  return found;
}

const REPORT_EVERY_MS = 50;

async function run(name: JobName, request: unknown): Promise<{ result: unknown }> {
  let reported = performance.now();
  const report: Report = (progress) => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reported = performance.now();
    self.postMessage({ progress });
  };
  const result = await (JOBS[name] as (request: unknown, report: Report) => unknown)(request, report);
  return transfer({ result }, [...buffersOf(result)]);
}

export type RunJob = typeof run;
expose(run);
// This message says that the worker has started. An error before it means that the script did not load.
self.postMessage({});
