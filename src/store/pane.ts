// A pane is where a view is shown: the whole page, or a figure with a link and a step of its own.
import { createStore, type StoreApi } from 'zustand';
import type { HistoryEntry } from '../formats/links/link.ts';
import { firstRoute, go, record, setRoute, useRoute, withParams, type Route } from './route.ts';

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
