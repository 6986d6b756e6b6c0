// What a reader has changed in the figures of a lecture's page, such as a guess. It outlasts a reload of the tab.
import { createStore } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { LiveFigure } from './figure.ts';

/** The link that each figure has come to, by the link that it was written with. */
const tried = createStore<Record<string, string>>()(
  persist(() => ({}), { name: 'ranked-schroder-trees:tried', storage: createJSONStorage(() => sessionStorage) }),
);

export function keepChanges(figure: LiveFigure): LiveFigure {
  const { link, pane } = figure;
  const kept: unknown = tried.getState()[link];
  if (typeof kept === 'string') pane.record(kept, 'replace');
  pane.route.subscribe(({ hash }) => figure.hasStrayed() || tried.setState({ [link]: hash }));
  return figure;
}
