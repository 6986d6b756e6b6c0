/** Receives how much of a long computation is done, from 0 to 1. */
export type Report = (fraction: number) => void;

/** What a piece of long work is given. Once the work is outdated, its signal aborts and its reports are ignored. */
export interface Turn {
  report: Report;
  signal: AbortSignal;
}
