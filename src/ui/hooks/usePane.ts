import { createContext, useContext, useLayoutEffect } from 'react';
import { createStore, useStore } from 'zustand';
import { PARTS } from '../../formats/links/parts.ts';
import { PAGE, type Pane } from '../../store/pane.ts';
import type { Route } from '../../store/route.ts';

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

/** In a figure, the part to show alone: the one that the link names, or else the view's first. On a page there is none. */
export function usePart<View extends keyof typeof PARTS>(view: View): (typeof PARTS)[View][number] | undefined {
  const { params } = useLink();
  const parts: readonly (typeof PARTS)[View][number][] = PARTS[view];
  return usePane().steps && (parts.find((part) => part === params.get('part')) ?? parts[0]);
}

const NO_STEPS = createStore<{ step?: number; count: number }>(() => ({ count: 0 }));

/**
 * Gives a figure `count` steps for a clicker, and returns how many have been taken. Without a clicker it returns nothing.
 * While the count is unknown, pass Infinity, so that an early press is kept instead of turning the slide.
 */
export function useSteps(count: number): number | undefined {
  const { steps } = usePane();
  useLayoutEffect(() => {
    steps?.setState({ count });
    return () => steps?.setState({ count: 0 });
  }, [steps, count]);
  return useStore(steps ?? NO_STEPS, ({ step }) => (step === undefined ? undefined : Math.min(step, count)));
}
