import { useLayoutEffect } from 'react';

/** Names the tab after the page on screen, from its most particular name outwards. */
export function useTitle(...names: (string | undefined | false)[]): void {
  const title = [...names.filter(Boolean), 'Ranked Schröder Trees'].join(' · ');
  useLayoutEffect(() => void (document.title = title));
}
