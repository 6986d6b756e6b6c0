import { useLayoutEffect } from 'react';
import { PAGE } from '../../store/pane.ts';
import { usePane } from './usePane.ts';

/** Names the tab after the page on screen, from its most particular name outwards. */
export function useTitle(...names: (string | undefined | false)[]): void {
  const title = [...names.filter(Boolean), 'Ranked Schröder Trees'].join(' · ');
  const onPage = usePane() === PAGE;
  useLayoutEffect(() => void (onPage && (document.title = title)));
}
