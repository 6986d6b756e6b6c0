// A pane is where a view is shown: the whole page, or a figure with a link and a step of its own.
import { createStore, type StoreApi } from 'zustand';
import { readLink, writeLink, type HistoryEntry } from '../formats/links/link.ts';
import { go, record, useRoute, type Route } from './route.ts';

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

export function figurePane(hash: string, step?: number): Required<Pane> {
  const route = createStore(() => ({ ...readLink(hash), hash, arrived: true, arrivals: 0 }));
  const steps = createStore(() => ({ step }));
  return {
    route,
    steps,
    record(next) {
      const { path, params } = readLink(next);
      // A view writes its links without the part.
      const part = route.getState().params.get('part') ?? undefined;
      const hash = writeLink(path.join('/'), { ...Object.fromEntries(params), part });
      route.setState({ ...readLink(hash), hash, arrived: false });
    },
    go(next) {
      route.setState(({ arrivals }) => ({ ...readLink(next), hash: next, arrived: true, arrivals: arrivals + 1 }));
      steps.setState(steps.getInitialState());
    },
  };
}
