import { prefersStillness } from '../../store/stage/frames.ts';

/** Scrolls no further than it must, and gently, so that the user does not lose their place. A figure never moves its page. */
export function bringIntoSight(element: Element | null): void {
  if (element?.closest('[data-figure]')) return;
  element?.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'auto' : 'smooth' });
}
