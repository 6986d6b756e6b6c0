import { prefersStillness } from '../../store/theme.ts';

/** Scrolls no further than it must, and gently, so that the student does not lose sight of the question. */
export function bringIntoSight(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'auto' : 'smooth' });
}
