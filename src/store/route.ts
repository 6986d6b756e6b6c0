import { create, createStore, type StoreApi } from 'zustand';
import { readLink, writeLink, type HistoryEntry, type Link, type LinkParams } from '../formats/links/link.ts';

export interface Route extends Link {
  hash: string;
  /** Whether the user navigated here (by a typed link, a click or Back), rather than the app writing the address. */
  arrived: boolean;
  /** How many times the user has navigated so far. */
  arrivals: number;
}

function firstRoute(hash: string): Route {
  return { ...readLink(hash), hash, arrived: true, arrivals: 1 };
}

function setRoute(route: StoreApi<Route>, hash: string, arrived: boolean): void {
  route.setState(({ arrivals }) => ({ ...readLink(hash), hash, arrived, arrivals: arrivals + Number(arrived) }));
}

/** A link with some parameters set, and without those that are undefined. */
export function withParams(hash: string, changes: LinkParams): string {
  const { path, params } = readLink(hash);
  return writeLink(path.join('/'), { ...Object.fromEntries(params), ...changes });
}

/** The name of the view that a link leads to. A link with no path leads to Explore. */
export function viewName({ path }: Link): string {
  return path[0] ?? 'explore';
}

/** Whether a link is to the whole Explore page. A link with `part=` shows one part, which has its own stage. */
export function isExplore(link: Link): boolean {
  return viewName(link) === 'explore' && !link.params.has('part');
}

// A one-file build that has a lecture inside starts on that lecture.
if (!location.hash && globalThis.document?.querySelector('meta[name=lecture]')) location.replace('#/lecture/file');

export const useRoute = create(() => firstRoute(location.hash));

// WebKit throws if a page changes its address 100 times in 10 seconds. So the first few changes are written at once,
// for a quick Back or reload, and later ones are merged and throttled. New history entries have a higher limit.
const WRITE_EVERY_MS = 400;
const MOST_AT_ONCE = { replace: 15, push: 40 };
let recent = 0;
let unwritten: { hash: string; entry: HistoryEntry } | undefined;

function flush(): void {
  if (!unwritten) return;
  if (recent++ === 0) setTimeout(forgetOne, WRITE_EVERY_MS);
  try {
    history[`${unwritten.entry}State`](null, '', unwritten.hash);
    unwritten = undefined;
  } catch (error) {
    // The change stays unwritten, and is tried again.
    if (!(error instanceof DOMException)) throw error;
  }
}

function flushIfAllowed(entry: HistoryEntry): void {
  if (recent < MOST_AT_ONCE[entry]) flush();
}

function forgetOne(): void {
  if (--recent > 0) setTimeout(forgetOne, WRITE_EVERY_MS);
  if (unwritten) flushIfAllowed(unwritten.entry);
}

function write(hash: string, entry: HistoryEntry): void {
  if (entry === 'push') flushIfAllowed(entry);
  unwritten = { hash, entry: unwritten?.entry === 'push' ? 'push' : entry };
  flushIfAllowed(unwritten.entry);
}

/** Records the app's state in the address, as a new entry of the history or in place of the current one. */
export function record(hash: string, entry: HistoryEntry): void {
  if (hash === useRoute.getState().hash) return flushIfAllowed('replace');
  write(hash, entry);
  setRoute(useRoute, hash, false);
}

let settling: ReturnType<typeof setTimeout>;

/**
 * Records a short-lived state. Rewriting the address costs a frame, so the write waits for a click or a reload, or
 * until the state has lasted `settleMs`.
 */
export function recordLater(hash: string, settleMs?: number): void {
  if (hash === useRoute.getState().hash) return;
  unwritten = { hash, entry: unwritten?.entry ?? 'replace' };
  clearTimeout(settling);
  if (settleMs) settling = setTimeout(flushIfAllowed, settleMs, unwritten.entry);
  setRoute(useRoute, hash, false);
}

/** Follows a link as a click on it would. */
export function go(hash: string): void {
  write(hash, 'push');
  setRoute(useRoute, hash, true);
}

/** The full address of a place in the app, by default the current one. */
export function addressOf(hash: string = useRoute.getState().hash): string {
  return location.href.split('#')[0] + hash;
}

addEventListener('popstate', () => {
  unwritten = undefined;
  setRoute(useRoute, location.hash, true);
});
addEventListener('click', flush, { capture: true });
addEventListener('beforeunload', flush);

/** Whether the app runs from a file or from localhost, so that its address would not work on another computer. */
export function isLocalAddress(): boolean {
  return location.protocol === 'file:' || ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
}

// A pane is where a view is shown: the whole page, or a figure with a link and a step of its own.

export interface Pane {
  route: StoreApi<Route>;
  /** Notes a change that the view made to its own link. */
  record(hash: string, entry: HistoryEntry): void;
  /** Follows a link, as a click on it would. */
  go(hash: string): void;
  /** Only a figure has this. `step` is how many steps a clicker has taken, and is unset where there is no clicker. */
  steps?: StoreApi<{ step?: number }>;
}

export const PAGE: Pane = { route: useRoute, record, go };

const partOf = ({ params }: Route): string | undefined => params.get('part') ?? undefined;

export function figurePane(hash: string, step?: number): Required<Pane> {
  const route = createStore(() => firstRoute(hash));
  const steps = createStore(() => ({ step }));
  return {
    route,
    steps,
    // A view writes its links without the part.
    record: (next) => setRoute(route, withParams(next, { part: partOf(route.getState()) }), false),
    go(next) {
      setRoute(route, next, true);
      steps.setState(steps.getInitialState());
    },
  };
}
