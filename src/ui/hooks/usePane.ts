import { createContext, useContext, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import type { Change, PageLink } from '../../formats/links/paramTable.ts';
import { PAGE, type Pane, type Route } from '../../store/route.ts';

export const PaneContext = createContext<Pane>(PAGE);

/** The heading over a figure, which the figure need not repeat. */
export const SlideTitleContext = createContext('');

export function usePane(): Pane {
  return useContext(PaneContext);
}

/** The link that the calling view shows. */
export function useLink(): Route {
  return useStore(usePane().route);
}

/** Changes the link on show, whose parameters are now `state`. */
export function useChange<State>(link: PageLink<State>, state: State): Change<State> {
  const { record } = usePane();
  return (changes, entry = 'push') => record(link.write!({ ...state, ...changes }), entry);
}

/** Whether the figure is on paper, where nothing can be pressed. */
export const PrintedContext = createContext(false);

/** Names the tab after the page on screen, from its most particular name outwards. */
export function useTitle(...names: (string | undefined | false)[]): void {
  const title = [...names.filter(Boolean), 'Ranked Schröder Trees'].join(' · ');
  const onPage = usePane() === PAGE;
  useLayoutEffect(() => void (onPage && (document.title = title)));
}
