// What a reader has done in this tab. It lasts as long as the tab, reloads included.
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { LiveFigure } from './figure.ts';

export function keptInTab<State>(key: string): UseBoundStore<StoreApi<Partial<State>>> {
  const place = { name: `ranked-schroder-trees:${key}`, storage: createJSONStorage(() => sessionStorage) };
  return create<Partial<State>>()(persist(() => ({}), place));
}

/** The exercise that a student left in order to read a lesson. */
export const useDetour = keptInTab<{ from: { link: string; name: string } }>('detour');

/** The unfinished answer on each screen of a lesson. */
export const useLessonAnswers = keptInTab<Record<string, string>>('begun');

/** Whether each hint or solution on a lecture's page is open. */
export const useOpenedHints = keptInTab<Record<string, boolean>>('opened');

/** The link that each figure of a lecture's page has come to, as by a guess, under the link that it was written with. */
const tried = keptInTab<Record<string, string>>('tried');

export function keepChanges(figure: LiveFigure): LiveFigure {
  const { link, pane } = figure;
  const kept: unknown = tried.getState()[link];
  if (typeof kept === 'string') pane.record(kept, 'replace');
  pane.route.subscribe(({ hash }) => figure.hasStrayed() || tried.setState({ [link]: hash }));
  return figure;
}
