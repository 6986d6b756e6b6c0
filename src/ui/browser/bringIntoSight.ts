import { prefersStillness } from '../../store/stage/frames.ts';

/** Scrolls no further than it must, and gently, so that the user does not lose their place. */
export function bringIntoSight(element: Element | null): void {
  element?.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'auto' : 'smooth' });
}
